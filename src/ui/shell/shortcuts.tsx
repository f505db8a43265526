import { showsDocument } from '../../formats/link/link';
import { app, mainWorkspace } from '../../state/app';
import { isInField, isTaken } from '../kit/keys';
import { lazy } from '../kit/lazy';
import { showDialog } from '../kit/overlay';

const ShortcutsDialog = lazy(() => import('./ShortcutsDialog'));

export function showShortcuts(): void {
  showDialog(<ShortcutsDialog />);
}

/** The keys that work anywhere on the page: the list of shortcuts, undo and redo. */
export function pressShortcut(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (key === '?' && !isTaken(event)) return showShortcuts();
  const command = (event.ctrlKey || event.metaKey) && !event.altKey;
  const typing = isInField(event) && !(event.target instanceof HTMLSelectElement);
  if (!command || typing || (key !== 'z' && key !== 'y') || !showsDocument(app.getState().page)) return;
  event.preventDefault();
  const { undo, redo } = mainWorkspace.history.getState();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}
