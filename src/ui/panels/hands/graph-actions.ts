import { useMemo } from 'react';
import { giveGood, swapByHand } from '../../../document/edits';
import { sceneAt, type Mode } from '../../../explain/scene';
import type { Workspace } from '../../../state/workspace';
import type { GraphActions } from '../graph/actions';
import { useDoc, useVocabulary, useWorkspace } from '../workspace';
import { choose } from './moves';
import { showOwnerMenu } from './owner-menu';

/** What pressing and dragging in the graph does, in the document's mode. */
export function useGraphActions(): GraphActions {
  const workspace = useWorkspace();
  const mode = useDoc((doc) => doc.mode);
  const { value } = useVocabulary();
  return useMemo(() => graphActions(workspace, mode, value), [workspace, mode, value]);
}

function graphActions(workspace: Workspace, mode: Mode, value: string): GraphActions {
  const onCycle =
    (use: (cycle: number[]) => void) =>
    (agent: number, other: number): void => {
      const { docRun } = workspace.results.getState();
      const cycle = docRun && sceneAt(docRun, workspace.step).envy.cycleThrough(agent, other);
      if (cycle) use(cycle);
    };

  const look = {
    agentVerb: `Show the ${value}s of`,
    onAgent: (agent: number) =>
      workspace.view.setState(({ viewer }) => ({ viewer: viewer === agent ? null : agent })),
  };
  if (mode === 'run') return look;
  if (mode === 'play') {
    return {
      agentVerb: 'Choose',
      onAgent: (agent) => choose(workspace, { type: 'agent', agent }),
      onGood: (good) => choose(workspace, { type: 'good', good }),
      onArrow: onCycle((cycle) => choose(workspace, { type: 'cycle', cycle })),
    };
  }
  return {
    ...look,
    onDrop: (good, agent) => workspace.edit((doc) => giveGood(doc, good, agent)),
    onArrow: onCycle((cycle) => workspace.edit((doc) => swapByHand(doc, cycle))),
    onGood: (good, chip) => showOwnerMenu(workspace, good, chip),
  };
}
