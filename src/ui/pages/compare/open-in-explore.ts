import { allocateByHand, watchAlgorithm } from '../../../document/edits';
import { isOpen } from '../../../engine';
import type { NotionKey } from '../../../notions';
import { mainWorkspace, navigate, openInExplore } from '../../../state/app';
import type { ColumnKey, ComparedAllocation } from '../../../state/comparison';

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
