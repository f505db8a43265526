import type { Holds, NotionKey } from '../../notions';

/** One allocation's verdicts, on the notions that were counted. */
export type Pattern = Readonly<Partial<Record<NotionKey, Holds>>>;

/** Each pattern that occurs, with the number of allocations that have it. */
export type PatternCounts = readonly { readonly pattern: Pattern; readonly count: number }[];

export interface NotionFilter {
  readonly holds: readonly NotionKey[];
  readonly fails: readonly NotionKey[];
}

export const NO_FILTER: NotionFilter = { holds: [], fails: [] };

/** An undecided verdict neither holds nor fails. */
export function matches(pattern: Pattern, { holds = [], fails = [] }: Partial<NotionFilter>): boolean {
  return holds.every((key) => pattern[key] === true) && fails.every((key) => pattern[key] === false);
}

export function countMatching(counts: PatternCounts, filter: Partial<NotionFilter>): number {
  return counts.reduce((sum, { pattern, count }) => (matches(pattern, filter) ? sum + count : sum), 0);
}
