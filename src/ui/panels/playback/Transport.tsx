import { useCallback, useMemo, type ReactElement } from 'react';
import { cycleSteps } from '../../../document/scene';
import { innerEvent } from '../../../engine';
import { useResults, useScene, useView, useWorkspace } from '../workspace';
import { DWELL_MS } from './pace';
import { StepControls } from './StepControls';

/** The step controls of the workspace's run. */
export function Transport(): ReactElement {
  const workspace = useWorkspace();
  const scene = useScene();
  const run = scene?.run;
  const fresh = useResults((results) => results.fresh);
  const playing = useView((view) => view.playing);
  const goTo = useCallback((step: number, play?: boolean) => workspace.goTo(step, play), [workspace]);
  const cycles = useMemo(() => (run ? cycleSteps(run) : []), [run]);
  if (!scene) return <div className="h-15 pointer-coarse:h-17" />;
  const dwell = fresh ? DWELL_MS[scene.event ? innerEvent(scene.event).type : 'choose'] : null;
  return (
    <StepControls
      player={{ step: scene.step, last: scene.run.events.length, cycles, playing, dwell, goTo }}
      primary={scene.doc.mode === 'run'}
    />
  );
}
