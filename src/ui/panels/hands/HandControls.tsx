import type { ReactElement } from 'react';
import { vocabularyOf } from '../../../explain/vocabulary';
import { allocateByHand, swapByHand } from '../../../document/edits';
import { MAX_AGENTS_IN_GRAPH } from '../../../drawing/geometry/layout';
import { countOf, poolOf } from '../../../engine';
import { Button } from '../../kit/Button';
import { useScene, useWorkspace } from '../workspace';
import { CycleButtons } from './CycleButtons';
import { UndoButtons } from './UndoButtons';

/** What stands under the graph while the user allocates by hand. */
export default function HandControls(): ReactElement | null {
  const workspace = useWorkspace();
  const scene = useScene();
  if (!scene) return null;
  const free = poolOf(scene.owners).length;
  const { item, value } = vocabularyOf(scene.doc.instance);
  const arrows = scene.envy.pairs().length;
  return (
    <div className="flex min-h-28 flex-col justify-between gap-2">
      <p>
        {scene.allocation.length > MAX_AGENTS_IN_GRAPH
          ? `Choose each ${item}’s owner in the Owner row of the ${value}s.`
          : `Drag each ${item} to an agent or to the pool, or press it to choose. The Owner row of the ${value}s does the same.`}{' '}
        <span role="status" className="text-muted">
          {`${free === 0 ? 'The pool is empty' : `${countOf(free, item)} in the pool`}; ${arrows === 0 ? 'nobody envies anybody' : `${countOf(arrows, 'case')} of envy`}.`}
        </span>
      </p>
      <div className="flex flex-wrap items-center gap-2">
        <UndoButtons />
        <Button
          aria-disabled={free === scene.owners.length}
          onClick={() => free < scene.owners.length && workspace.edit((doc) => allocateByHand(doc, []))}
        >
          Start empty
        </Button>
        <CycleButtons scene={scene} onCycle={(cycle) => workspace.edit((doc) => swapByHand(doc, cycle))} />
      </div>
    </div>
  );
}
