import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { envyCurve, pointOn } from '../../../drawing/geometry/curve';
import { narratorOf } from '../../../drawing/geometry/emphasis';
import type { GraphLayout } from '../../../drawing/geometry/layout';
import { hasPool } from '../../../drawing/geometry/run-layout';
import { NOBODY } from '../../../engine';
import type { AgentPair, GraphMarks } from '../../../explain/picture';
import type { Scene } from '../../../explain/scene';
import { AgentNode } from './AgentNode';
import { Arrows } from './Arrows';
import { Chips } from './Chips';
import { Tooltip } from './Tooltip';
import type { GraphActions } from './actions';
import { moveTo } from './motion';

interface Props {
  readonly scene: Scene;
  readonly marks?: GraphMarks;
  readonly layout: GraphLayout;
  /** Milliseconds for a good to fly. */
  readonly duration: number;
  /** Absent for a picture that takes no focus and no pointer. */
  readonly actions?: GraphActions;
}

/** The envy graph: the agents on a ring with their bundles, under the pool. */
export function RingGraph({ scene, marks, layout, duration, actions }: Props): ReactElement {
  const svg = useRef<SVGSVGElement>(null);
  const shown = useRef<{ scene: Scene; layout: GraphLayout }>(null);
  const [pointed, setPointed] = useState<AgentPair | null>(null);
  const [target, setTarget] = useState<number | null>(null);
  const dragging = target !== null;

  useLayoutEffect(() => {
    if (!svg.current || dragging) return;
    const before = shown.current;
    const canAnimate =
      before !== null &&
      Math.abs(before.layout.width - layout.width) < layout.width / 4 &&
      before.scene.owners.length === scene.owners.length &&
      before.scene.allocation.length === scene.allocation.length;
    moveTo(svg.current, layout, scene, canAnimate ? before.scene : scene, canAnimate ? duration : 0);
    shown.current = { scene, layout };
  }, [scene, layout, duration, dragging]);

  const { pool } = layout;
  const pair =
    pointed && Math.max(...pointed) < layout.nodes.length && scene.envy.envies(...pointed) ? pointed : null;
  return (
    <>
      <svg
        ref={svg}
        role="group"
        aria-label="Envy graph"
        viewBox={`0 0 ${layout.width} ${layout.height}`}
        className={`size-full overflow-visible select-none ${actions?.onDrop ? 'touch-none' : ''}`}
      >
        <g aria-hidden data-pool display={(marks ? !marks.withoutPool : hasPool(scene)) ? undefined : 'none'}>
          <rect {...pool} rx={8} fill={target === NOBODY ? 'var(--lit)' : 'var(--wash)'} />
          <text
            x={pool.x + 9}
            y={pool.y + Math.min(pool.height / 2, 19)}
            dy="0.36em"
            fontSize={12}
            fontWeight={600}
            fill="var(--muted)"
          >
            Pool
          </text>
        </g>
        {layout.nodes.map((_, agent) => (
          <AgentNode
            key={agent}
            scene={scene}
            marks={marks}
            layout={layout}
            agent={agent}
            targeted={target === agent}
            actions={actions}
          />
        ))}
        <Arrows
          scene={scene}
          marks={marks}
          pointed={pair}
          onPoint={actions && setPointed}
          onPress={actions?.onArrow}
        />
        <Chips
          scene={scene}
          marks={marks}
          layout={layout}
          onGood={actions?.onGood}
          onDrop={actions?.onDrop}
          onHover={setTarget}
        />
      </svg>
      {pair && (
        <Tooltip
          at={pointOn(envyCurve(layout, ...pair), 0.5)}
          within={layout}
          onDismiss={() => setPointed(null)}
        >
          {narratorOf(scene).envy(...pair)}
        </Tooltip>
      )}
    </>
  );
}
