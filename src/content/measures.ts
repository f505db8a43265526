import {
  approximateMeasure,
  exactMeasure,
  toFraction,
  toValuations,
  type Allocation,
  type Instance,
  type Measure,
  type Rational,
} from '../engine';
import { shortText } from './long-numbers';
import { vocabularyOf } from './vocabulary';
import { isolate, shortName } from './words';

export function measureName(instance: Instance, measure: Measure): string {
  const { value } = vocabularyOf(instance);
  if (typeof measure === 'number') return `${isolate(shortName(instance.agents, measure, 20))}’s ${value}`;
  return {
    total: `Total ${value}`,
    nash: 'Nash welfare',
    least: instance.kind === 'chores' ? 'Largest cost' : 'Least value',
    ratio: 'GMMS ratio',
  }[measure];
}

/** Nash welfare is the geometric mean, rounded. `ratio` saves a search, where it is known. */
export function measureText(
  instance: Instance,
  allocation: Allocation,
  measure: Measure,
  ratio?: Rational,
): string {
  const valuations = toValuations(instance);
  if (measure === 'nash')
    return `${Number(approximateMeasure(valuations, allocation, measure).toPrecision(5))}`;
  if (measure !== 'ratio') return shortText(exactMeasure(valuations, allocation, measure));
  const exact = ratio ?? exactMeasure(valuations, allocation, measure);
  return toFraction(exact).length <= 14 ? toFraction(exact) : shortText(exact);
}

export const countText = (count: number | bigint): string => count.toLocaleString('en');
