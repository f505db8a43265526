import { exactMeasure, type Measure } from '../analysis';
import {
  modelOf,
  toValuations,
  type Allocation,
  type Instance,
  type Rational,
  type WelfareKey,
} from '../engine';
import { vocabularyOf } from '../explain/vocabulary';
import { isolate, shortName } from '../explain/words';
import { NOTIONS, type ShareNotionKey, type ShareVerdict } from '../notions';
import { rootText, shortText } from './long-numbers';
import { ratioText } from './verdicts';

/** What Compare ranks allocations by. All allocations has the same, with only the GMMS ratio. */
export type ComparedMeasure = WelfareKey | ShareNotionKey;

export function isRatio(key: ComparedMeasure): key is ShareNotionKey {
  return key in NOTIONS;
}

export function describeMeasure(instance: Instance, key: ComparedMeasure): { name: string; title: string } {
  const { value, holds } = vocabularyOf(instance);
  if (isRatio(key)) {
    const share = NOTIONS[key].scope === 'everyone' ? 'maximin' : 'groupwise';
    return {
      name: `${NOTIONS[key].name} ratio`,
      title: `What the worst off agent ${holds}, divided by her ${share} share`,
    };
  }
  const [least, smallest] = modelOf(instance.kind).inCosts ? ['Largest', 'largest'] : ['Least', 'smallest'];
  return {
    total: { name: `Total ${value}`, title: `The sum of the agents’ ${value}s` },
    nash: { name: 'Nash welfare', title: 'The geometric mean of the agents’ values' },
    least: { name: `${least} ${value}`, title: `The ${smallest} of the agents’ ${value}s` },
  }[key];
}

export function measureName(instance: Instance, measure: Measure): string {
  return typeof measure === 'number'
    ? `${isolate(shortName(instance.agents, measure, 20))}’s ${vocabularyOf(instance).value}`
    : describeMeasure(instance, measure === 'ratio' ? 'gmms' : measure).name;
}

/** A ratio for a column of figures: a whole number, or else its decimal. */
export function ratioFigure(ratio: ShareVerdict['ratio']): string {
  const { fraction, decimal } = ratioText(ratio);
  return fraction && !fraction.includes('/') ? fraction : decimal;
}

/** Nash welfare is the geometric mean. `ratio` saves a search, where it is known. */
export function measureText(
  instance: Instance,
  allocation: Allocation,
  measure: Measure,
  ratio?: Rational,
): string {
  const exact =
    measure === 'ratio' && ratio ? ratio : exactMeasure(toValuations(instance), allocation, measure);
  if (measure === 'ratio') return ratioFigure({ low: exact, high: exact });
  return measure === 'nash' && exact.numerator > 0n ? rootText(exact, allocation.length) : shortText(exact);
}

export const countText = (count: number | bigint): string => count.toLocaleString('en');
