import { memo, useDeferredValue, useMemo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { preferences } from '../../../state/preferences';
import { useMedia, useSize } from '../../kit/measure';
import { EnvyFigure } from '../graph/EnvyFigure';
import { EnvyTable } from '../graph/EnvyTable';
import { useGraphActions } from '../hands/graph-actions';
import { FLIGHT_MS } from '../playback/pace';
import { useResults, useScene } from '../workspace';

const MemoFigure = memo(EnvyFigure);
const DeferredTable = memo(EnvyTable);

/** The workspace's current step, filling the space it is given. */
export function GraphView({ className = '' }: { readonly className?: string }): ReactElement {
  const scene = useScene();
  const spoken = useDeferredValue(scene);
  const fresh = useResults((results) => results.fresh);
  const speed = useStore(preferences, (chosen) => chosen.speed);
  const still = useMedia('(prefers-reduced-motion: reduce)');
  const actions = useGraphActions();
  const [ref, { width, height }] = useSize();
  // A large space magnifies the whole figure, text included; a small one shrinks it only when it is crowded.
  const crowded = (scene?.allocation.length ?? 0) > 6;
  const zoom = Math.max(
    Math.min(width / 560, height / 400),
    Math.min(1, width / (crowded ? 450 : 330), height / (crowded ? 380 : 270)),
  );
  const size = useMemo(
    () => ({ width: Math.round(width / zoom), height: Math.round(height / zoom) }),
    [width, height, zoom],
  );
  return (
    <div
      ref={ref}
      aria-busy={!fresh}
      className={`relative transition-opacity aria-busy:opacity-0 aria-busy:delay-100 ${className}`}
    >
      {/* A size in pixels spares the SVG from laying out all its text again whenever a neighbour changes. */}
      <div className="absolute top-0 left-0 contain-layout contain-size" style={{ width, height }}>
        {scene && width > 0 && height > 0 && (
          <MemoFigure scene={scene} size={size} duration={still ? 0 : FLIGHT_MS / speed} actions={actions} />
        )}
      </div>
      {spoken && <DeferredTable scene={spoken} />}
    </div>
  );
}
