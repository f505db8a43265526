import { modelOf, settingOf, type Instance } from '../engine';
import { vocabularyOf } from './vocabulary';
import { capitalised, isolate, shortName } from './words';

/** How to read a picture, in a line that fits a phone. */
export function legendOf(
  kind: 'graph' | 'piles',
  instance: Instance,
  viewer: number | null,
  coloured = true,
): string {
  const { agents } = instance;
  const { value } = vocabularyOf(instance);
  const whose =
    viewer === null || viewer >= agents.length
      ? 'each holder’s own'
      : `${isolate(shortName(agents, viewer, 12))}’s`;
  if (kind === 'graph') return `A → B means A envies B. ${capitalised(value)}s are ${whose}.`;
  const heights = `Heights are ${whose} ${value}s`;
  const { weighted, inCosts, signed, additive } = modelOf(settingOf(instance));
  if (weighted)
    return `${heights} ÷ ${inCosts ? 'entitlement. Lower is better' : 'the holder’s entitlement'}.`;
  if (inCosts) return `${heights}, so lower is better.`;
  if (signed) return `${heights}. Chores hang down, to the total.`;
  if (!additive) return `${heights}. Dotted: a combination’s extra.`;
  return `${heights}.${coloured && viewer !== null ? ' Colours show the holders.' : ''}`;
}
