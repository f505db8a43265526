import { ALGORITHMS } from '../../../algorithms';
import { isRatio, type ComparedMeasure } from '../../../content/measures';
import type { Doc } from '../../../document/document';
import { allocateByHand, watchAlgorithm } from '../../../document/edits';
import { compare, isOpen, modelOf, WELFARE_ORDERS, type Instance, type SearchStatus } from '../../../engine';
import { countItems } from '../../../explain/vocabulary';
import type { NotionKey } from '../../../notions';
import { mainWorkspace, navigate, openInExplore } from '../../../state/app';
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

/** Shows the column's result in Explore, with the evidence for a notion if one is given. */
export function openColumn(key: ColumnKey, column: ComparedAllocation, notion?: NotionKey): void {
  const { doc } = mainWorkspace;
  const view = { step: Infinity, evidence: notion ?? null, agent: null };
  // An open search would move on in Explore, so the allocation that was judged here goes there as it stands.
  if (isOpen(column.search)) return openInExplore(allocateByHand(doc, column.allocation), view);
  // Running an algorithm would drop the choices of a played run, so that is set aside instead.
  if (key !== 'own' && doc.mode === 'play') return openInExplore(watchAlgorithm(doc, key), view);
  if (key !== 'own') mainWorkspace.runAlgorithm(key);
  else if (doc.mode === 'run') mainWorkspace.edit(() => ({ ...doc, mode: 'hand' }));
  mainWorkspace.view.setState(view);
  navigate('explore');
}

export function startOwnAllocation(): void {
  mainWorkspace.edit((doc) => allocateByHand(doc, []));
  mainWorkspace.showEvidence(null);
  navigate('explore');
}
