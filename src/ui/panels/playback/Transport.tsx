import { useCallback, useMemo, type ReactElement } from 'react';
import { cycleSteps } from '../../../explain/scene';
import { useResults, useScene, useView, useWorkspace } from '../workspace';
import { StepControls } from './StepControls';
import { dwellOn } from './pace';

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
  const dwell = fresh ? dwellOn(scene) : null;
  return (
    <StepControls
      player={{ step: scene.step, last: scene.run.events.length, cycles, playing, dwell, goTo }}
      primary={scene.doc.mode === 'run'}
    />
  );
}
