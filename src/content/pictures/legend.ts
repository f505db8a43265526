import { isolate, shortName } from '../words';

/** How to read a picture, in a line that fits a phone. */
export function legendOf(
  kind: 'graph' | 'piles',
  agents: readonly string[],
  viewer: number | null,
  coloured = true,
): string {
  const whose =
    viewer === null || viewer >= agents.length
      ? 'each holder’s own'
      : `${isolate(shortName(agents, viewer, 12))}’s`;
  return kind === 'graph'
    ? `A → B means A envies B. Values are ${whose}.`
    : `Heights are ${whose} values. ${coloured ? ' Colours show the holders.' : ''}`;
}
