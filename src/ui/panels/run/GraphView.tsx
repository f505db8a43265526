import { memo, useDeferredValue, useMemo, type ReactElement } from 'react';
import { viewerOf, type DocScene } from '../../../document/scene';
import { minGraphSize } from '../../../drawing/geometry/layout';
import { Fitted } from '../../kit/Fitted';
import { lazy } from '../../kit/lazy';
import { useAfterPaint } from '../../kit/useAfterPaint';
import { EnvyFigure } from '../graph/EnvyFigure';
import { EnvyTable } from '../graph/EnvyTable';
import { useGraphActions } from '../hands/graph-actions';
import { useFlightTime } from '../playback/pace';
import { usePicture, useResults, useScene, useView } from '../workspace';

const RunPiles = lazy(() => import('./RunPiles'));
const MemoFigure = memo(EnvyFigure);
const DeferredTable = memo(EnvyTable);

/** After an edit of the values the verdicts are painted first, since the picture takes far longer to draw. */
function hasOtherValues(shown: { scene: DocScene | null }, next: { scene: DocScene | null }): boolean {
  return shown.scene?.doc.instance.values !== next.scene?.doc.instance.values;
}

/** The workspace's current step, as the graph or as piles, filling the space it is given. */
export function GraphView({ className = '' }: { readonly className?: string }): ReactElement {
  const latest = useScene();
  const latestPicture = usePicture();
  const fresh = useResults((results) => results.fresh);
  const { scene, picture, busy } = useAfterPaint(
    useMemo(() => ({ scene: latest, picture: latestPicture, busy: !fresh }), [latest, latestPicture, fresh]),
    hasOtherValues,
  );
  const spoken = useDeferredValue(scene);
  const chosen = useView((view) => view.viewer);
  const duration = useFlightTime();
  const actions = useGraphActions();
  const viewer = scene && viewerOf(scene, { picture, viewer: chosen });
  const marks = useMemo(() => ({ viewer }), [viewer]);
  return (
    <>
      <Fitted
        min={minGraphSize(scene?.allocation.length ?? 0)}
        aria-busy={busy || !fresh}
        className={`transition-opacity aria-busy:opacity-0 aria-busy:delay-100 ${className}`}
      >
        {(size) =>
          scene &&
          (picture === 'piles' ? (
            <RunPiles scene={scene} viewer={viewer} size={size} duration={duration} actions={actions} />
          ) : (
            <MemoFigure scene={scene} marks={marks} size={size} duration={duration} actions={actions} />
          ))
        }
      </Fitted>
      <div className="absolute">{spoken && <DeferredTable scene={spoken} />}</div>
    </>
  );
}
