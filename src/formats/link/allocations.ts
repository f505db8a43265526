import { measuresOf, type Measure, type NotionFilter, type Sorting } from '../../analysis';
import { at, CENSUS_LIMITS, fitsCensus, InputError, quote, type Valuations } from '../../engine';
import { NOTION_KEYS, type NotionKey } from '../../notions';
import { checkNotion, readInteger, readKey } from '../parameter';
import { LAST_STEP, type Route } from './link';

/** What a link says about the view of all allocations. */
export interface AllocationsLink extends NotionFilter, Sorting {
  readonly x: Measure;
  readonly y: Measure;
  /** The seed of the sample, once one is asked for. It is ignored where all allocations can be counted. */
  readonly sample: number | null;
}

const NAMES = ['holds', 'fails', 'x', 'y', 'sort', 'order', 'sample'];

/** Agents count from 1. */
const measureKey = (measure: Measure): string => (typeof measure === 'number' ? `${measure + 1}` : measure);

export const needsSample = (valuations: Valuations): boolean => !fitsCensus(valuations, CENSUS_LIMITS.listed);

/** Throws InputError rather than show something else. */
export function readAllocationsLink(params: Route['params'], valuations: Valuations): AllocationsLink {
  const stray = Object.keys(params).find((name) => !NAMES.includes(name));
  if (stray !== undefined) throw new InputError(`${quote(stray)} is not a link parameter`);
  const take = <T>(name: string, read: (text: string) => T, usual: T): T =>
    name in params ? at(`in “${name}”`, () => read(params[name])) : usual;
  const notions = (text: string): NotionKey[] =>
    text.split(',').map((each) => {
      const key = readKey(each, NOTION_KEYS);
      checkNotion(key, valuations.setting);
      return key;
    });
  const measures = measuresOf(valuations, needsSample(valuations));
  const keys = measures.map(measureKey);
  const measure = (text: string): Measure => measures[keys.indexOf(readKey(text, keys))];
  const pair = valuations.agentCount === 2;
  const chores = valuations.inCosts;
  // With fewer goods than agents someone holds nothing, so these two are 0 throughout.
  const flat: Measure[] =
    valuations.monotone && valuations.goodCount < valuations.agentCount ? ['nash', 'least'] : [];
  const firstOf = (...wanted: Measure[]): Measure | undefined =>
    wanted.find((each) => measures.includes(each) && !flat.includes(each));
  const height = !chores && valuations.agentCount <= 5 ? firstOf('ratio', 'least') : firstOf('least');
  return {
    holds: take('holds', notions, []),
    fails: take('fails', notions, []),
    x: take('x', measure, pair ? 0 : 'total'),
    y: take('y', measure, pair ? 1 : (height ?? 0)),
    by: take('sort', measure, firstOf('nash', 'least') ?? 'total'),
    descending: take('order', (text) => readKey(text, ['up', 'down']) === 'down', !chores),
    sample: take<number | null>('sample', (text) => readInteger(text, 1, LAST_STEP), null),
  };
}

/** Only what differs from the usual is written. */
export function writeAllocationsLink(link: AllocationsLink, valuations: Valuations): Route['params'] {
  const textsOf = ({ holds, fails, x, y, by, descending, sample }: AllocationsLink): Route['params'] => ({
    holds: holds.join(),
    fails: fails.join(),
    x: measureKey(x),
    y: measureKey(y),
    sort: measureKey(by),
    order: descending ? 'down' : 'up',
    sample: `${sample}`,
  });
  const usual = textsOf(readAllocationsLink({}, valuations));
  return Object.fromEntries(Object.entries(textsOf(link)).filter(([name, text]) => text !== usual[name]));
}
