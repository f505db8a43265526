import { createDoc, type Doc } from '../document/document';
import {
  checkAllocation,
  createInstance,
  InputError,
  quote,
  withDistinctNames,
  type AlgorithmKey,
  type Allocation,
  type Instance,
  type TieRule,
} from '../engine';
import { checkFileVersion } from '../formats/file-version';
import { fieldsOf, isGiven, itemsOf, textOf } from './arguments';
import { checkOptions, type RunOptions } from './options';

/** Text such as `"3"`, `"0.5"` or `"1/3"`, a bigint, or a number, which is read as its shortest decimal. */
export type Value = string | bigint | number;

/** A row for each agent, and in it a value for each good. */
export type Matrix = readonly (readonly Value[])[];

/** A saved file as an object. A report is one too. */
export interface ProblemFields {
  readonly version?: number;
  readonly values: Matrix;
  readonly agents?: readonly string[];
  readonly goods?: readonly string[];
  /** A bundle for each agent, of goods counted from 0. It is what gets checked, unless the options name an algorithm. */
  readonly allocation?: Allocation | null;
  /** What to run if there is no allocation and the options name nothing. `fromLink` sets these two. */
  readonly algorithm?: AlgorithmKey | null;
  readonly ties?: TieRule | null;
}

export type Problem = Matrix | ProblemFields;

/** Ignoring one of these would answer another question than the one that was asked. */
const UNSUPPORTED = ['weights', 'combinations'];

/** A caller without types can pass anything, so every part is checked. */
export function toDoc(problem: Problem, options: RunOptions): Doc {
  const fields = fieldsOf(
    Array.isArray(problem) ? { values: problem } : problem,
    'a problem must be a matrix, or an object with “values”',
  );
  if (fields.version !== undefined) checkFileVersion(textOf(fields.version, '“version”'));
  const unsupported =
    (fields.kind ?? 'goods') === 'goods' ? UNSUPPORTED.find((key) => isGiven(fields[key])) : 'kind';
  if (unsupported)
    throw new InputError(`${quote(unsupported)} is not supported; values are for goods, and add up`);
  const values = itemsOf(fields.values, '“values”').map((row, agent) => rowOf(row, `row ${agent + 1}`));
  const [agents, goods] = ['agents', 'goods'].map((key) =>
    isGiven(fields[key])
      ? itemsOf(fields[key], quote(key)).map((name, index) => textOf(name, `${key}[${index}]`))
      : undefined,
  );
  const instance = withDistinctNames(createInstance(values, agents, goods));
  const doc = createDoc(
    instance,
    isGiven(fields.allocation) ? allocationOf(fields.allocation, instance) : null,
  );
  const own = checkOptions({ algorithm: fields.algorithm, ties: fields.ties });
  return {
    ...doc,
    mode: options.algorithm ? 'run' : doc.mode,
    algorithm: options.algorithm ?? own.algorithm ?? doc.algorithm,
    ties: options.ties ?? own.ties ?? doc.ties,
  };
}

export function rowOf(row: unknown, place: string): string[] {
  return itemsOf(row, place).map((value, good) =>
    typeof value === 'string' ? value : textOf(value, `${place}, column ${good + 1}`),
  );
}

function allocationOf(written: unknown, { agents, goods }: Instance): Allocation {
  const allocation = itemsOf(written, '“allocation”').map((bundle, agent) =>
    itemsOf(bundle, `allocation[${agent}]`).map((good) => {
      if (typeof good !== 'number')
        throw new InputError(`allocation[${agent}] must hold the goods’ indices, as numbers`);
      return good;
    }),
  );
  checkAllocation(allocation, agents.length, goods.length);
  return allocation;
}
