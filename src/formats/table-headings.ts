import { indices, type Setting } from '../engine';

/** Room for 16 goods, with some plus signs in their names. */
const MAX_PIECES = 64;

/** The headings that join two or more of the others with "+", by index, each with the indices of its parts. */
export function findCombinationHeadings(headings: readonly string[]): Map<number, number[]> {
  const found = new Map<number, number[]>();
  if (!headings.some((heading) => heading.includes('+'))) return found;
  const goods = new Map<string, number>();
  // A part is shorter than its whole, so it is known by then to be a good.
  for (const index of indices(headings.length).sort((a, b) => headings[a].length - headings[b].length)) {
    const parts = partsOf(headings[index], goods);
    if (parts && parts.length > 1 && new Set(parts).size === parts.length) found.set(index, parts);
    else if (headings[index] && !goods.has(headings[index])) goods.set(headings[index], index);
  }
  return new Map([...found].sort(([a], [b]) => a - b));
}

/** A name may itself have plus signs, as "C++ manual" does. */
function partsOf(heading: string, goods: ReadonlyMap<string, number>): number[] | undefined {
  const pieces = heading.split('+');
  if (pieces.length > MAX_PIECES) return undefined;
  // By number of pieces: the goods that so many spell.
  const spelt: (number[] | undefined)[] = [[]];
  for (let start = 0; start < pieces.length; start++) {
    const before = spelt[start];
    for (let end = start + 1; before && end <= pieces.length; end++) {
      const good = goods.get(pieces.slice(start, end).join('+').trim());
      if (good !== undefined) spelt[end] ??= [...before, good];
    }
  }
  return spelt[pieces.length];
}

/** The corner cell by which a table states its setting. All its other columns are items, whatever they are called. */
export const SETTING_CORNERS: Readonly<Record<Setting, string>> = {
  goods: 'Agent/Good',
  chores: 'Agent/Chore (costs)',
  mixed: 'Agent/Item (mixed)',
  'weighted goods': 'Agent/Good (weighted)',
  'weighted chores': 'Agent/Chore (weighted costs)',
  combinations: 'Agent/Good (combinations)',
};
