import {
  algorithmsFor,
  checkAlgorithm,
  checkSequence,
  SEQUENCE_ALGORITHM,
  type AlgorithmKey,
  type TieRule,
} from '../algorithms';
import { createDoc, type Doc } from '../document/document';
import {
  checkAllocation,
  createInstance,
  InputError,
  INSTANCE_FIELDS,
  quote,
  settingOf,
  withDistinctNames,
  type Allocation,
  type Instance,
  type ItemKind,
  type SettingInput,
} from '../engine';
import { checkFileVersion } from '../formats/file-version';
import { indicesOf, isGiven, itemsOf, recordOf, refuseMisspelt, rowOf, textOf } from './arguments';
import { checkOptions, type RunOptions, type Value } from './options';

/** A row for each agent, and in it a value for each good. */
export type Matrix = readonly (readonly Value[])[];

/** A saved file as an object. A report is one too. */
export interface ProblemFields {
  readonly version?: number;
  readonly values: Matrix;
  readonly agents?: readonly string[];
  readonly goods?: readonly string[];
  /** Goods by default. The values of chores are costs. */
  readonly kind?: ItemKind | null;
  /** An entitlement above 0 for each agent. */
  readonly weights?: readonly Value[] | null;
  /** Each has two or more goods, counted from 0, and the extra value to each agent of holding them all. */
  readonly combinations?:
    readonly { readonly goods: readonly number[]; readonly values: readonly Value[] }[] | null;
  /** A bundle for each agent, of goods counted from 0. It is what gets checked, unless the options name an algorithm. */
  readonly allocation?: Allocation | null;
  /** What to run if there is no allocation and the options name nothing. `fromLink` sets these three. */
  readonly algorithm?: AlgorithmKey | null;
  readonly ties?: TieRule | null;
  readonly sequence?: readonly number[] | null;
}

export type Problem = Matrix | ProblemFields;

const FIELDS = [...Object.keys(INSTANCE_FIELDS), 'allocation', 'algorithm', 'ties', 'sequence'];

/** A caller without types can pass anything, so every part is checked. */
export function toDoc(problem: Problem, options: RunOptions): Doc {
  const fields = recordOf(
    Array.isArray(problem) ? { values: problem } : problem,
    'a problem must be a matrix, or an object with “values”',
  );
  refuseMisspelt(fields, FIELDS);
  if (fields.version !== undefined) checkFileVersion(textOf(fields.version, '“version”'));
  const values = itemsOf(fields.values, '“values”').map((row, agent) => rowOf(row, `row ${agent + 1}`));
  const [agents, goods] = ['agents', 'goods'].map((key) =>
    isGiven(fields[key])
      ? itemsOf(fields[key], quote(key)).map((name, index) => textOf(name, `${key}[${index}]`))
      : undefined,
  );
  const { kind, weights, algorithm, ties, sequence } = fields;
  const own = checkOptions({ kind, weights, algorithm, ties, sequence });
  // The type makes a new field of `Instance` a compile error here.
  const setting = {
    kind: options.kind ?? own.kind,
    weights: (options.weights ?? own.weights)?.map(String),
    combinations: isGiven(fields.combinations) ? combinationsOf(fields.combinations) : undefined,
  } satisfies Record<Exclude<keyof Instance, 'values' | 'agents' | 'goods'>, unknown>;
  const instance = withDistinctNames(createInstance(values, agents, goods, setting));
  const allocation = isGiven(fields.allocation) ? allocationOf(fields.allocation, instance) : null;
  return withRun(createDoc(instance, allocation), options, own);
}

/** The options come before what the problem itself says. */
function withRun(doc: Doc, options: RunOptions, own: RunOptions): Doc {
  const [asked, stated] = [options, own].map((run) => run.algorithm ?? (run.sequence && SEQUENCE_ALGORITHM));
  if (options.sequence && asked !== SEQUENCE_ALGORITHM)
    throw new InputError(`a sequence is for the algorithm “${SEQUENCE_ALGORITHM}”, not for “${asked}”`);
  const mode = asked ? 'run' : doc.mode;
  // A report names what made its allocation, which need not apply once the options change the setting.
  const isStale = mode !== 'run' && stated && !algorithmsFor(doc.instance).includes(stated);
  const algorithm = asked ?? (isStale ? undefined : stated) ?? doc.algorithm;
  checkAlgorithm(algorithm, settingOf(doc.instance), doc.instance.agents.length);
  const sequence = algorithm === SEQUENCE_ALGORITHM ? (options.sequence ?? own.sequence) : undefined;
  if (sequence) checkSequence(sequence, doc.instance.agents.length);
  return { ...doc, mode, algorithm, ties: options.ties ?? own.ties ?? doc.ties, sequence };
}

function combinationsOf(written: unknown): SettingInput['combinations'] {
  return itemsOf(written, '“combinations”').map((each, index) => {
    const place = `combinations[${index}]`;
    const { goods, values } = recordOf(each, `${place} must be like { goods: [0, 1], values: [4, 0] }`);
    return { goods: indicesOf(goods, `${place}.goods`, 'goods'), values: rowOf(values, `${place}.values`) };
  });
}

function allocationOf(written: unknown, { agents, goods }: Instance): Allocation {
  const allocation = itemsOf(written, '“allocation”').map((bundle, agent) =>
    indicesOf(bundle, `allocation[${agent}]`, 'goods'),
  );
  checkAllocation(allocation, agents.length, goods.length);
  return allocation;
}
