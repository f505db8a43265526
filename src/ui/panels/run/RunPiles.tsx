import { useMemo, type ReactElement } from 'react';
import { stepAsPiles } from '../../../content/run-steps';
import type { DocScene } from '../../../document/scene';
import type { Size } from '../../../drawing/geometry/layout';
import type { GraphActions } from '../graph/actions';
import { PilesFigure } from '../piles/PilesDrawing';

interface Props {
  readonly scene: DocScene;
  readonly viewer: number | null;
  readonly size: Size;
  readonly duration: number;
  readonly actions: GraphActions;
}

/** One step of a run, as piles. */
export default function RunPiles({ scene, viewer, actions, ...figure }: Props): ReactElement {
  const picture = useMemo(() => stepAsPiles(scene, viewer), [scene, viewer]);
  return <PilesFigure picture={picture} onGood={actions.onGood} onDrop={actions.onDrop} {...figure} />;
}
