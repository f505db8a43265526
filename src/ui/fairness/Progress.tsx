import type { ReactElement } from 'react';
import { isExact } from '../../core/fairness/checks';
import { NOTION_KEYS } from '../../core/fairness/notions';
import { countOf } from '../../core/words';
import type { Results } from '../../state/results';
import { TaskControls } from '../kit/TaskControls';
import { useResults, useWorkspace } from '../workspace';

/** How far the workers have come with this workspace, while they are not done. */
export function Progress(): ReactElement {
  const { engine } = useWorkspace();
  const status = useResults((results) => results.status);
  const text = useResults(progressText);
  return (
    <TaskControls status={status} onStop={() => engine.stop()} onKeepGoing={() => engine.keepGoing()}>
      {text}
    </TaskControls>
  );
}

function progressText({ checks, searching, outcome }: Results): string {
  if (searching)
    return `The search is open; this is the best so far. Tried: ${(outcome?.run.examined ?? 0).toLocaleString('en')}.`;
  const verdicts = NOTION_KEYS.flatMap((key) => checks[key] ?? []);
  if (verdicts.length === 0) return 'No verdict yet.';
  const open = verdicts.filter(({ holds }) => holds === null).length;
  const shares = verdicts.flatMap((verdict) => (verdict.kind === 'share' ? verdict.shares : []));
  const decided = open === 0 ? 'All verdicts decided' : `${countOf(open, 'verdict')} undecided`;
  return `${decided}; ${shares.filter(isExact).length} of ${shares.length} shares exact.`;
}
