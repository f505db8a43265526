import type { Allocation, Valuations } from '../src/engine';
import { runEfl } from '../src/engine/algorithms/efl';
import { integerValuations } from '../src/engine/model/valuations';
import lines from './instances.jsonl?raw';

export interface BenchInstance {
  /** "gaussian-sop", "uniform" and so on. */
  readonly kind: string;
  /** Agents by goods: "10×30". */
  readonly size: string;
  readonly valuations: Valuations;
  /** Algorithm 1's. */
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
export const KINDS = (['gaussian', 'uniform'] as const).flatMap((distribution) =>
  [false, true].map((sameOrder) => ({
    name: distribution + (sameOrder ? '-sop' : ''),
    distribution,
    sameOrder,
  })),
);

export function instanceOf(kind: string, values: readonly (readonly (number | bigint)[])[]): BenchInstance {
  const valuations = integerValuations(values);
  const size = `${valuations.agentCount}×${valuations.goodCount}`;
  return { kind, size, valuations, allocation: runEfl(valuations, 'turns').allocation, known: {} };
}

/** Two instances of each of the paper's four distributions, at eleven sizes from 5×11 to 50×200. */
export const INSTANCES: readonly BenchInstance[] = lines
  .trim()
  .split('\n')
  .map((text) => {
    const { name, values, allocation, gmms_shares: gmms, mms_shares: mms } = JSON.parse(text) as Line;
    return { ...instanceOf(name.split(' ')[0], values), allocation, known: { gmms, mms } };
  });
