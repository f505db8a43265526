import { useMemo, type ComponentProps, type ComponentType, type ReactElement } from 'react';
import type { Size } from '../../../drawing/geometry/layout';
import { layoutRun } from '../../../drawing/geometry/run-layout';
import type { GraphMarks } from '../../../explain/picture';
import type { Scene } from '../../../explain/scene';
import { lazy } from '../../kit/lazy';
import type { EnvyMatrix } from './EnvyMatrix';
import { RingGraph } from './RingGraph';
import type { GraphActions } from './actions';

const LazyMatrix = lazy(async () => ({ default: (await import('./EnvyMatrix')).EnvyMatrix }));

interface Props {
  readonly scene: Scene;
  /** Without them the goods carry no values, as in a figure for a file or for paper. */
  readonly marks?: GraphMarks;
  /** The size at which to lay it out; the picture then scales to fill its positioned parent. */
  readonly size: Size;
  /** Milliseconds for a good to fly; 0 for a still picture. */
  readonly duration?: number;
  readonly actions?: GraphActions;
  /** A figure for a file is rendered once, so it cannot wait for this to load. */
  readonly Matrix?: ComponentType<ComponentProps<typeof EnvyMatrix>>;
}

/** One step of a run: as a graph while that is legible, else as a matrix. */
export function EnvyFigure(props: Props): ReactElement {
  const { scene, marks, size, duration = 0, actions, Matrix = LazyMatrix } = props;
  const { doc, run } = scene;
  const { width, height } = size;
  const [withValues, withoutPool] = [marks !== undefined, marks?.withoutPool];
  const layout = useMemo(
    () => layoutRun({ doc, run }, { width, height }, { withValues, withoutPool }),
    [doc, run, width, height, withValues, withoutPool],
  );
  if (!layout) return <Matrix scene={scene} marks={marks} size={size} interactive={actions !== undefined} />;
  return <RingGraph scene={scene} marks={marks} layout={layout} duration={duration} actions={actions} />;
}
