import { measuresOf, type Measure, type NotionFilter, type Sorting } from '../../analysis';
import { CENSUS_LIMITS, fitsCensus, InputError, type Valuations } from '../../engine';
import { notionsOf, type NotionChoice, type NotionKey } from '../../notions';
import { readKey, readNotion } from '../parameter';
import { LAST_STEP } from './link';
import { Query, refuseUnknown, toParams, type Params } from './query';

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

/** Throws InputError rather than show something else. */
export function readAllocationsLink(
  params: Params,
  valuations: Valuations,
  choice: NotionChoice = null,
): AllocationsLink {
  refuseUnknown(params, ['holds', 'fails', 'x', 'y', 'sort', 'order', 'sample']);
  const { agentCount, goodCount, inCosts, monotone, setting } = valuations;
  const measures = measuresOf(valuations, needsSample(valuations), choice);
  const keys = measures.map(measureKey);
  const readMeasure = (text: string): Measure => measures[keys.indexOf(readKey(text, keys))];
  const readNotions = (text: string): NotionKey[] =>
    text.split(',').map((item) => {
      const key = readNotion(item, setting);
      if (notionsOf(setting, choice).includes(key)) return key;
      throw new InputError(`the notion “${key}” is not on show; name it in “notions”`);
    });
  // With fewer goods than agents someone holds nothing, so these two are 0 throughout.
  const constant: Measure[] = monotone && goodCount < agentCount ? ['nash', 'least'] : [];
  const firstOf = (...wanted: Measure[]): Measure | undefined =>
    wanted.find((each) => measures.includes(each) && !constant.includes(each));
  const height = !inCosts && agentCount <= 5 ? firstOf('ratio', 'least') : firstOf('least');
  const query = new Query(params);
  return {
    holds: query.take('holds', readNotions) ?? [],
    fails: query.take('fails', readNotions) ?? [],
    x: query.take('x', readMeasure) ?? (agentCount === 2 ? 0 : 'total'),
    y: query.take('y', readMeasure) ?? (agentCount === 2 ? 1 : (height ?? 0)),
    by: query.take('sort', readMeasure) ?? firstOf('nash', 'least') ?? 'total',
    descending: query.take('order', (text) => readKey(text, ['up', 'down']) === 'down') ?? !inCosts,
    sample: query.integer('sample', 1, LAST_STEP) ?? null,
  };
}

function allParams({ holds, fails, x, y, by, descending, sample }: AllocationsLink): Params {
  const measures = { x: measureKey(x), y: measureKey(y), sort: measureKey(by) };
  return toParams({
    holds: holds.join(),
    fails: fails.join(),
    ...measures,
    order: descending ? 'down' : 'up',
    sample,
  });
}

/** Leaves out the defaults. */
export function writeAllocationsLink(
  link: AllocationsLink,
  valuations: Valuations,
  choice: NotionChoice = null,
): Params {
  const defaults = allParams(readAllocationsLink({}, valuations, choice));
  return Object.fromEntries(
    Object.entries(allParams(link)).filter(([name, text]) => text !== defaults[name]),
  );
}
