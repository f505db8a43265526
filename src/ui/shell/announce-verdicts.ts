import { notionsShown } from '../../content/notions';
import { verdictChanges } from '../../content/verdict-changes';
import { unfinishedNote } from '../../content/verdicts';
import { settingOf, type Checks } from '../../engine';
import { app, mainWorkspace } from '../../state/app';
import { announce } from '../kit/announce';

/** Says what changed each time that Explore's verdicts settle. Call the result to stop. */
export function announceVerdicts(): () => void {
  const { results, view } = mainWorkspace;
  let last: { doc: typeof mainWorkspace.doc; checks?: Checks } = { doc: mainWorkspace.doc };
  const follow = (): void => {
    const { docRun, fresh, status, checks } = results.getState();
    if (!docRun || !fresh || status === 'running' || checks === last.checks) return;
    const { doc, run } = docRun;
    const before = last;
    last = { doc, checks };
    const edited = doc !== before.doc;
    const { page, layout } = app.getState();
    // The verdicts that the page opens with are no news.
    if (page !== 'explore' || !(edited || before.checks)) return;
    const hidden = layout === 'present' ? view.getState().hidden : [];
    const keys = notionsShown(settingOf(doc.instance)).filter((key) => !hidden.includes(key));
    const changes = verdictChanges((doc.origin === before.doc.origin && before.checks) || {}, checks, keys);
    if (changes) announce(unfinishedNote(doc.instance, run.allocation) ? `Unfinished: ${changes}` : changes);
    else if (edited && hidden.length === 0) announce('No verdict changed.');
  };
  follow();
  return results.subscribe(follow);
}
