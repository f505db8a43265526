import { useMemo, type ReactElement } from 'react';
import type { Run } from '../../core/algorithms/algorithm';
import type { Outcome } from '../../state/results';
import type { Scene } from '../../state/scene';
import type { Size } from '../kit/measure';
import type { GraphActions } from './actions';
import { EnvyMatrix } from './EnvyMatrix';
import { layoutGraph, type GraphLayout } from './layout';
import { RingGraph } from './RingGraph';

interface Props {
  readonly scene: Scene;
  /** The size at which to lay it out; the picture then scales to fill its positioned parent. */
  readonly size: Size;
  /** Milliseconds for a good to fly; 0 for a still picture. */
  readonly duration?: number;
  readonly actions?: GraphActions;
}

/** One step of a run: as a graph while that is legible, else as a matrix. */
export function EnvyFigure({ scene, size, duration = 0, actions }: Props): ReactElement {
  const { doc, run } = scene;
  const { width, height } = size;
  const layout = useMemo(() => layoutRun({ doc, run }, { width, height }), [doc, run, width, height]);
  if (!layout) return <EnvyMatrix scene={scene} size={size} interactive={actions !== undefined} />;
  return <RingGraph scene={scene} layout={layout} duration={duration} actions={actions} />;
}

/** One layout for every step of the run, so that nothing but the goods ever moves. */
export function layoutRun({ doc, run }: Outcome, size: Size): GraphLayout | null {
  const { agents, goods } = doc.instance;
  // By hand, bundles are still to grow; leaving room spares a new layout at each move.
  const expected = doc.mode === 'run' ? 1 : Math.ceil(goods.length / agents.length);
  return layoutGraph(agents.length, goods, Math.max(largestBundle(run), expected), size);
}

function largestBundle({ events, allocation }: Run): number {
  const allocations = [
    allocation,
    ...events.flatMap((event) => (event.type === 'assign' ? [event.allocation] : [])),
  ];
  return Math.max(...allocations.flat().map((bundle) => bundle.length));
}
