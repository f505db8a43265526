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
import * as codec from './codecs';
import { ParameterTable, type Codec, type Parameter, type Params } from './parameter-table';
import { decode, encode, type Query } from './query';

const VALUES_PER_TASK = 100_000;

const ROW: Codec<readonly string[]> = {
  read: (text) => text.split(',').map((value) => value.trim()),
  write: (values) => values.join(',').replace(/[^\w.,/-]/g, encodeURIComponent),
};

function names(defaultName: (index: number) => string): Parameter<readonly string[] | undefined> {
  const { read, write } = codec.list({ read: decode, write: encode });
  return {
    read,
    write: (all) => (all.every((name, place) => name === defaultName(place)) ? undefined : write(all)),
    default: undefined,
  };
}

/** "1+2:4,0;2+3:-1,0": each combination's goods, from 1, and then a value for each agent. */
function combinations(goodCount: number): Codec<readonly Combination[]> {
  const goods = codec.list(codec.index(goodCount), '+');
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

const VALUES = new ParameterTable<{ values: string | null }>({
  values: { ...codec.decoded(codec.string), default: null },
});

const LABELS = new ParameterTable<Partial<Pick<Instance, 'agents' | 'goods'>> & { kind?: ItemKind }>({
  agents: names(defaultAgentName),
  goods: names(defaultGoodName),
  kind: { ...codec.oneOf(ITEM_KINDS), default: undefined },
});

type OtherFields = Omit<Instance, 'values' | 'agents' | 'goods' | 'kind'>;

function otherParameters({ goods }: Instance): ParameterTable<OtherFields> {
  return new ParameterTable({
    // Equal weights stay in a link: they mean nothing, but the grid shows their column.
    weights: { ...codec.decoded(ROW), default: undefined },
    combinations: { ...codec.decoded(combinations(goods.length)), default: undefined },
  });
}

export function readInstance(query: Query): Instance | null {
  const { values } = query.take(VALUES);
  if (values === null) return null;
  const lines = values.split(';');
  at('in “values”', () => checkSize(lines.length, 1));
  const rows = lines.map((line) => line.split(','));
  const { agents, goods, kind } = query.take(LABELS);
  let instance = withDistinctNames(at('in “values”', () => createInstance(rows, agents, goods, { kind })));
  // One at a time, so that an error names the parameter that caused it.
  for (const [name, value] of Object.entries(query.take(otherParameters(instance)))) {
    if (value === undefined) continue;
    instance = { ...instance, [name]: value };
    at(`in “${name}”`, () => checkInstance(instance));
  }
  return instance;
}

/** A large table is written over several tasks, none of them the one that changed it. */
export async function writeInstance(instance: Instance): Promise<Params> {
  const { values } = instance;
  const rowsPerTask = Math.ceil(VALUES_PER_TASK / values[0].length);
  if (values.length > rowsPerTask) await nextTask();
  const rows = [];
  for (const row of compactValues(values))
    if (rows.push(ROW.write(row)) % rowsPerTask === 0) await nextTask();
  return { values: rows.join(';'), ...LABELS.write(instance), ...otherParameters(instance).write(instance) };
}
