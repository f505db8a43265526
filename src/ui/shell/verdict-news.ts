import { verdictChanges } from '../../content/verdict-changes';
import { unfinishedNote } from '../../content/verdicts';
import type { DocRun } from '../../document/scene';
import { settingOf } from '../../engine';
import { notionsShown, type Checks } from '../../notions';
import { app, mainWorkspace } from '../../state/app';
import { announce } from '../kit/announce';

/** Says how the verdicts on screen differ from `before`; after an edit, also that they do not. */
export function tellChanges(before: Checks, after: Checks, { doc, run }: DocRun, edited: boolean): void {
  const hidden = app.getState().layout === 'present' ? mainWorkspace.view.getState().hidden : [];
  const keys = notionsShown(settingOf(doc.instance), mainWorkspace.notions.getState()).filter(
    (key) => !hidden.includes(key),
  );
  const changes = verdictChanges(before, after, keys);
  if (changes) announce(unfinishedNote(doc.instance, run.allocation) ? `Unfinished: ${changes}` : changes);
  else if (edited && hidden.length === 0) announce('No verdict changed.');
}
