import { memo, useDeferredValue, useMemo, type ReactElement } from 'react';
import { runAsPiles } from '../../../content/pictures/piles';
import { viewerOf } from '../../../document/scene';
import { leastSize } from '../../../drawing/geometry/layout';
import { Fitted } from '../../kit/Fitted';
import { EnvyFigure } from '../graph/EnvyFigure';
import { EnvyTable } from '../graph/EnvyTable';
import { useGraphActions } from '../hands/graph-actions';
import { PilesFigure } from '../piles/PilesFigure';
import { useFlightTime } from '../playback/pace';
import { useResults, useScene, useView } from '../workspace';

const MemoFigure = memo(EnvyFigure);
const DeferredTable = memo(EnvyTable);

/** The workspace's current step, as the graph or as piles, filling the space it is given. */
export function GraphView({ className = '' }: { readonly className?: string }): ReactElement {
  const scene = useScene();
  const spoken = useDeferredValue(scene);
  const fresh = useResults((results) => results.fresh);
  const picture = useView((view) => view.picture);
  const chosen = useView((view) => view.viewer);
  const duration = useFlightTime();
  const actions = useGraphActions();
  const viewer = scene && viewerOf(scene, { picture, viewer: chosen });
  const marks = useMemo(() => ({ viewer }), [viewer]);
  const piles = useMemo(
    () => (scene && picture === 'piles' ? runAsPiles(scene, viewer ?? 0) : null),
    [scene, picture, viewer],
  );
  return (
    <>
      <Fitted
        least={leastSize(scene?.allocation.length ?? 0)}
        aria-busy={!fresh}
        className={`transition-opacity aria-busy:opacity-0 aria-busy:delay-100 ${className}`}
      >
        {(size) =>
          piles ? (
            <PilesFigure
              picture={piles}
              size={size}
              duration={duration}
              onGood={actions.onGood}
              onDrop={actions.onDrop}
            />
          ) : (
            scene && (
              <MemoFigure scene={scene} marks={marks} size={size} duration={duration} actions={actions} />
            )
          )
        }
      </Fitted>
      <div className="absolute">{spoken && <DeferredTable scene={spoken} />}</div>
    </>
  );
}
