import { measuresOf, type Measure, type NotionFilter, type Sorting } from '../../analysis';
import { CENSUS_LIMITS, fitsCensus, type Valuations } from '../../engine';
import { notionsOf, type NotionChoice } from '../../notions';
import { LAST_STEP } from './link';
import { ParameterTable, refuseUnknown, type Params } from './parameter-table';
import * as codec from './codecs';

/** What a link says about the view of all allocations. */
export interface AllocationsLink extends NotionFilter, Sorting {
  readonly x: Measure;
  readonly y: Measure;
  /** The seed of the sample, once one is asked for. It is ignored where all allocations can be counted. */
  readonly sample: number | null;
}

/** Agents count from 1. */
const measureKey = (measure: Measure): string => (typeof measure === 'number' ? `${measure + 1}` : measure);

export const needsSample = (valuations: Valuations): boolean => !fitsCensus(valuations, CENSUS_LIMITS.listed);

function parametersFor(valuations: Valuations, choice: NotionChoice): ParameterTable<AllocationsLink> {
  const { agentCount, goodCount, inCosts, monotone, setting } = valuations;
  const measures = measuresOf(valuations, needsSample(valuations), choice);
  const measure = codec.oneOf(measures, measureKey);
  const notions = { ...codec.list(codec.notionFor(setting, notionsOf(setting, choice))), default: [] };
  // With fewer goods than agents someone holds nothing, so these two are 0 throughout.
  const constant: Measure[] = monotone && goodCount < agentCount ? ['nash', 'least'] : [];
  const firstOf = (...wanted: Measure[]): Measure | undefined =>
    wanted.find((each) => measures.includes(each) && !constant.includes(each));
  const height = !inCosts && agentCount <= 5 ? firstOf('ratio', 'least') : firstOf('least');
  return new ParameterTable({
    holds: notions,
    fails: notions,
    x: { ...measure, default: agentCount === 2 ? 0 : 'total' },
    y: { ...measure, default: agentCount === 2 ? 1 : (height ?? 0) },
    by: { name: 'sort', ...measure, default: firstOf('nash', 'least') ?? 'total' },
    descending: {
      name: 'order',
      ...codec.oneOf([false, true], (down) => (down ? 'down' : 'up')),
      default: !inCosts,
    },
    sample: { ...codec.integer(1, LAST_STEP), default: null },
  });
}

/** Throws InputError rather than show something else. */
export function readAllocationsLink(
  params: Params,
  valuations: Valuations,
  choice: NotionChoice = null,
): AllocationsLink {
  const table = parametersFor(valuations, choice);
  refuseUnknown(table.rest(params));
  return table.read(params);
}

export function writeAllocationsLink(
  link: AllocationsLink,
  valuations: Valuations,
  choice: NotionChoice = null,
): Params {
  return parametersFor(valuations, choice).write(link);
}
