import { ALGORITHMS } from '../../../content/algorithms';
import type { Doc } from '../../../document/document';
import {
  CORE_ALGORITHMS,
  compare,
  countOf,
  WELFARE_ORDERS,
  type SearchStatus,
  type WelfareKey,
} from '../../../engine';
import type { ColumnKey, ComparedAllocation, Comparison } from '../../../state/comparison';

export const COLUMN_KEYS: readonly ColumnKey[] = [...CORE_ALGORITHMS, 'own'];

const SEARCH_NOTES: Record<SearchStatus, string> = {
  found: 'found',
  none: 'none exists; best ratio',
  undecided: 'undecided; best found',
  optimal: 'proved optimal',
  'best-found': 'best found',
};

export function columnName(key: ColumnKey): string {
  return key === 'own' ? 'Yours' : ALGORITHMS[key].name;
}

/** How the column stands, in a few words. */
export function columnNote(key: ColumnKey, comparison: Comparison, { mode, instance }: Doc): string {
  const column = comparison[key];
  if (!column) return key === 'own' ? '' : 'no result yet';
  if (key !== 'own') return column.search ? SEARCH_NOTES[column.search] : '';
  if (column.complete) return mode === 'play' ? 'your played run' : 'by hand';
  return `unfinished: ${countOf(instance.goods.length - column.allocation.flat().length, 'good')} in the pool`;
}

/** The columns that no other beats. One with goods left in the pool does not compete. */
export function bestColumns(comparison: Comparison, measure: WelfareKey | 'ratio'): Set<ComparedAllocation> {
  const rivals = Object.values(comparison).filter(({ complete }) => complete);
  if (rivals.length === 0) return new Set();
  if (measure !== 'ratio') {
    const order = WELFARE_ORDERS[measure];
    const top = rivals.reduce((best, rival) => (order(rival.welfare, best.welfare) > 0 ? rival : best));
    return new Set(rivals.filter((rival) => order(rival.welfare, top.welfare) === 0));
  }
  // A ratio may be only bracketed, so a column is best when its lower bound reaches every upper one.
  const reaches = (
    { checks: { gmms } }: ComparedAllocation,
    { checks: { gmms: other } }: ComparedAllocation,
  ): boolean => !!gmms?.ratio && (!other?.ratio || compare(gmms.ratio.low, other.ratio.high) >= 0);
  return new Set(rivals.filter((column) => rivals.every((rival) => reaches(column, rival))));
}
