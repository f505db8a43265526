import type { ReactElement } from 'react';
import { openSearchText } from '../../../content/verdicts';
import { countOf, isExact } from '../../../engine';
import type { Results } from '../../../state/results';
import { ComputationControls } from '../../kit/ComputationControls';
import { useResults, useWorkspace } from '../workspace';

/** How far the workers have come with this workspace, while they are not done. */
export function Progress(): ReactElement {
  const { solver } = useWorkspace();
  const status = useResults((results) => results.status);
  const text = useResults(progressText);
  return (
    <ComputationControls status={status} onStop={() => solver.stop()} onKeepGoing={() => solver.keepGoing()}>
      {text}
    </ComputationControls>
  );
}

function progressText({ checks, searching, docRun }: Results): string {
  if (searching) return openSearchText(docRun?.run.examined);
  const verdicts = Object.values(checks);
  if (verdicts.length === 0) return 'No verdict yet.';
  const open = verdicts.filter(({ holds }) => holds === null).length;
  const shares = verdicts.flatMap((verdict) => (verdict.kind === 'share' ? verdict.shares : []));
  const decided = open === 0 ? 'All verdicts decided' : `${countOf(open, 'verdict')} undecided`;
  if (shares.length === 0) return `${decided}.`;
  return `${decided}; ${shares.filter(isExact).length} of ${shares.length} shares exact.`;
}
