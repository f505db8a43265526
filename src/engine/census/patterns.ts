import { NOTION_KEYS, type NotionKey } from '../notions/notions';
import type { Holds } from '../notions/verdict';

/** One allocation's verdicts: a bit for each notion that holds, and above those a bit for each that is undecided. */
export type Pattern = number;

/** How many allocations have each pattern. */
export type PatternCounts = ReadonlyMap<Pattern, number>;

export interface NotionFilter {
  readonly holds: readonly NotionKey[];
  readonly fails: readonly NotionKey[];
}

export const NO_FILTER: NotionFilter = { holds: [], fails: [] };

export const holdsBit = (key: NotionKey): number => 1 << NOTION_KEYS.indexOf(key);
export const undecidedBit = (key: NotionKey): number => holdsBit(key) << NOTION_KEYS.length;
export const holdsBits = (keys: readonly NotionKey[]): number =>
  keys.reduce((bits, key) => bits | holdsBit(key), 0);

export function verdictIn(pattern: Pattern, key: NotionKey): Holds {
  return pattern & undecidedBit(key) ? null : (pattern & holdsBit(key)) !== 0;
}

/** An undecided verdict neither holds nor fails. */
export function matcherOf({ holds, fails }: NotionFilter): (pattern: Pattern) => boolean {
  const wanted = holdsBits(holds);
  const unwanted = fails.reduce((bits, key) => bits | holdsBit(key) | undecidedBit(key), 0);
  return (pattern) => (pattern & wanted) === wanted && (pattern & unwanted) === 0;
}

export function countMatching(
  counts: PatternCounts,
  { holds = [], fails = [] }: Partial<NotionFilter>,
): number {
  const matches = matcherOf({ holds, fails });
  let sum = 0;
  for (const [pattern, count] of counts) if (matches(pattern)) sum += count;
  return sum;
}
