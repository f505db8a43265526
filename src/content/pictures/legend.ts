import { settingOf, type Instance } from '../../engine';
import { vocabularyOf } from '../vocabulary';
import { capitalised, isolate, shortName } from '../words';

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
  return {
    goods: `${heights}.${coloured && viewer !== null ? ' Colours show the holders.' : ''}`,
    chores: `${heights}, so lower is better.`,
    mixed: `${heights}. Chores hang down, to the total.`,
    'weighted goods': `${heights} ÷ the holder’s entitlement.`,
    'weighted chores': `${heights} ÷ entitlement. Lower is better.`,
    combinations: `${heights}. Dotted: a combination’s extra.`,
  }[settingOf(instance)];
}
