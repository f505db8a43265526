import { ALGORITHMS } from '../../../algorithms';
import { isRatio, type ComparedMeasure } from '../../../content/measures';
import type { Doc } from '../../../document/document';
import { compare, modelOf, WELFARE_ORDERS, type Instance, type SearchStatus } from '../../../engine';
import { countItems } from '../../../explain/vocabulary';
import type { ColumnKey, ComparedAllocation, Comparison } from '../../../state/comparison';

const SEARCH_NOTES: Record<SearchStatus, string> = {
  found: 'found',
  none: 'none exists; the nearest',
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
  return `unfinished: ${countItems(instance, instance.goods.length - column.allocation.flat().length)} in the pool`;
}

/** The columns that no other beats. One with goods left in the pool does not compete. */
export function bestColumns(
  comparison: Comparison,
  measure: ComparedMeasure,
  { kind }: Instance,
): Set<ComparedAllocation> {
  const rivals = Object.values(comparison).filter(({ complete }) => complete);
  if (rivals.length === 0) return new Set();
  if (!isRatio(measure)) {
    const order = WELFARE_ORDERS[measure];
    const top = rivals.reduce((best, rival) => (order(rival.welfare, best.welfare) > 0 ? rival : best));
    return new Set(rivals.filter((rival) => order(rival.welfare, top.welfare) === 0));
  }
  // A ratio may be only bracketed, so a column is best when its worse bound reaches every better one.
  const reaches = (column: ComparedAllocation, rival: ComparedAllocation): boolean => {
    const [ratio, other] = [column, rival].map(({ checks }) => checks[measure]?.ratio);
    if (!ratio || !other) return !!ratio;
    return (modelOf(kind).inCosts ? compare(other.low, ratio.high) : compare(ratio.low, other.high)) >= 0;
  };
  return new Set(rivals.filter((column) => rivals.every((rival) => reaches(column, rival))));
}
