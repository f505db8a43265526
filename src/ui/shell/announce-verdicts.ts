import type { Doc } from '../../document/document';
import type { Checks } from '../../notions';
import { app, mainWorkspace } from '../../state/app';

/** Says what changed each time that Explore's verdicts settle. Call the result to stop. */
export function announceVerdicts(): () => void {
  let last: { doc: Doc; checks?: Checks } = { doc: mainWorkspace.doc };
  const follow = (): void => {
    const { docRun, fresh, status, checks } = mainWorkspace.results.getState();
    if (!docRun || !fresh || status === 'running' || checks === last.checks) return;
    const { doc, checks: before } = last;
    last = { doc: docRun.doc, checks };
    const edited = doc !== docRun.doc;
    // The verdicts that the page opens with are no news.
    if (app.getState().page !== 'explore' || !(edited || before)) return;
    const known = (doc.origin === docRun.doc.origin && before) || {};
    // Nobody asked for this code, so its failure to load is no cause for a notice.
    import('./verdict-news').then(
      ({ tellChanges }) => tellChanges(known, checks, docRun, edited),
      () => {},
    );
  };
  follow();
  return mainWorkspace.results.subscribe(follow);
}
