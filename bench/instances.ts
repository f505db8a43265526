import { runEfl } from '../src/algorithms/efl/rule';
import { topTrading } from '../src/algorithms/top-trading/rule';
import {
  generateValues,
  integerValuations,
  toValuations,
  type Allocation,
  type Valuations,
} from '../src/engine';
import type { Random } from '../src/engine/model/random';
import lines from './instances.jsonl?raw';

export interface BenchInstance {
  /** "gaussian-sop", "uniform" and so on. */
  readonly kind: string;
  /** Agents by goods: "10×30". */
  readonly size: string;
  readonly valuations: Valuations;
  /** Algorithm 1's, or for chores top trading's. */
  readonly allocation: Allocation;
  /** The shares, where another solver has found them. */
  readonly known: { readonly gmms?: readonly number[] | null; readonly mms?: readonly number[] | null };
}

interface Line {
  name: string;
  values: number[][];
  allocation: number[][];
  gmms_shares: number[] | null;
  mms_shares: number[] | null;
}

/** The paper's four distributions. */
export const KINDS = [
  { name: 'gaussian', distribution: 'gaussian', sameOrder: false },
  { name: 'gaussian-sop', distribution: 'gaussian', sameOrder: true },
  { name: 'uniform', distribution: 'uniform', sameOrder: false },
  { name: 'uniform-sop', distribution: 'uniform', sameOrder: true },
] as const;
type Kind = (typeof KINDS)[number];

export type Size = readonly [agents: number, goods: number];

export function instanceOf(kind: string, values: readonly (readonly (number | bigint)[])[]): BenchInstance {
  const valuations = integerValuations(values);
  const size = `${valuations.agentCount}×${valuations.goodCount}`;
  return { kind, size, valuations, allocation: runEfl(valuations, 'turns').allocation, known: {} };
}

/** A new instance of this kind, with whole values on a scale of `top`. */
export function drawInstance(kind: Kind, [agents, goods]: Size, top: number, random: Random): BenchInstance {
  return instanceOf(kind.name, generateValues({ ...kind, agents, goods, top }, random));
}

/** The same numbers, read as costs. */
export function asChores(instance: BenchInstance): BenchInstance {
  const valuations = toValuations({
    values: instance.valuations.units.map((row) => row.map(String)),
    kind: 'chores',
  });
  return {
    ...instance,
    valuations,
    allocation: topTrading.run(valuations, { ties: 'turns' }).allocation,
    known: {},
  };
}

export function readLines<T>(jsonLines: string): T[] {
  return JSON.parse(`[${jsonLines.trim().replaceAll('\n', ',')}]`) as T[];
}

/** Two instances of each of the paper's four distributions, at eleven sizes from 5×11 to 50×200. */
export const INSTANCES = readLines<Line>(lines).map(
  ({ name, values, allocation, gmms_shares: gmms, mms_shares: mms }): BenchInstance => ({
    ...instanceOf(name.split(' ')[0], values),
    allocation,
    known: { gmms, mms },
  }),
);
