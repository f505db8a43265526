import { nextTask } from '../../document/slices';
import {
  at,
  checkInstance,
  checkSize,
  createInstance,
  defaultAgentName,
  defaultGoodName,
  InputError,
  ITEM_KINDS,
  quote,
  withDistinctNames,
  type Combination,
  type Instance,
  type ItemKind,
} from '../../engine';
import { compactValues } from '../value-text';
import {
  index,
  separated,
  oneOf,
  TEXT,
  writeParameters,
  type Codec,
  type Parameter,
  type ParameterTable,
  type Params,
} from './parameter-table';
import { decode, decoded, encode, type Query } from './query';

const VALUES_PER_TASK = 100_000;

/** `values` is apart, because it is written asynchronously. */
type OtherFields = Partial<Omit<Instance, 'values' | 'kind'>> & { readonly kind?: ItemKind };

const ROW: Codec<readonly string[]> = {
  read: (text) => text.split(',').map((value) => value.trim()),
  write: (values) => values.join(',').replace(/[^\w.,/-]/g, encodeURIComponent),
};

function names(defaultName: (index: number) => string): Parameter<readonly string[] | undefined> {
  const { read, write } = separated({ read: decode, write: encode });
  return {
    read,
    write: (all) => (all.every((name, place) => name === defaultName(place)) ? undefined : write(all)),
    default: undefined,
  };
}

/** "1+2:4,0;2+3:-1,0": each combination's goods, from 1, and then a value for each agent. */
function combinations(goodCount: number): Codec<readonly Combination[]> {
  const goods = separated(index(goodCount), '+');
  const readOne = (text: string): Combination => {
    const halves = text.split(':');
    if (halves.length !== 2)
      throw new InputError(`${quote(text)} is not a combination; write its goods and values like 1+2:4,0`);
    // Some programs turn a link's "+" into a space.
    return { goods: goods.read(halves[0].replaceAll(' ', '+')), values: ROW.read(halves[1]) };
  };
  return {
    read: (text) => text.split(';').map((part, place) => at(`combination ${place + 1}`, () => readOne(part))),
    write: (all) =>
      all.map((each) => `${goods.write(each.goods)}:${ROW.write(each.values)}`).join(';') || undefined,
  };
}

function instanceParameters(goodCount: number): ParameterTable<OtherFields> {
  return {
    agents: names(defaultAgentName),
    goods: names(defaultGoodName),
    kind: { ...oneOf(ITEM_KINDS), default: undefined },
    // Equal weights stay in a link: they mean nothing, but the grid shows their column.
    weights: { ...decoded(ROW), default: undefined },
    combinations: { ...decoded(combinations(goodCount)), default: undefined },
  };
}

export function readInstance(query: Query): Instance | null {
  const { values } = query.take<{ values: string | null }>({ values: { ...decoded(TEXT), default: null } });
  if (values === null) return null;
  const lines = values.split(';');
  at('in “values”', () => checkSize(lines.length, 1));
  const rows = lines.map((line) => line.split(','));
  const { agents, goods, kind, ...optional } = instanceParameters(rows[0].length);
  const labels = query.take<Pick<OtherFields, 'agents' | 'goods' | 'kind'>>({ agents, goods, kind });
  let instance = withDistinctNames(
    at('in “values”', () => createInstance(rows, labels.agents, labels.goods, { kind: labels.kind })),
  );
  // One at a time, so that an error names the parameter that caused it.
  for (const [name, value] of Object.entries(query.take<Omit<OtherFields, keyof typeof labels>>(optional))) {
    if (value === undefined) continue;
    instance = { ...instance, [name]: value };
    at(`in “${name}”`, () => checkInstance(instance));
  }
  return instance;
}

/** A large table is written over several tasks, none of them the one that changed it. */
export async function writeInstance({ values, ...fields }: Instance): Promise<Params> {
  const rowsPerTask = Math.ceil(VALUES_PER_TASK / values[0].length);
  if (values.length > rowsPerTask) await nextTask();
  const rows = [];
  for (const row of compactValues(values))
    if (rows.push(ROW.write(row)) % rowsPerTask === 0) await nextTask();
  return { values: rows.join(';'), ...writeParameters(instanceParameters(values[0].length), fields) };
}
