import { useRef, type PointerEvent, type ReactElement, type SVGProps } from 'react';
import type { Scene } from '../../../document/scene';
import { agentColour } from '../../../drawing/geometry/colours';
import { chipLabel, dropTarget, type GraphLayout, type Point } from '../../../drawing/geometry/layout';
import { NOBODY } from '../../../engine';
import { pointInSvg } from '../../kit/measure';
import { asButton, type GraphActions } from './actions';
import { holdChip } from './motion';

interface Props extends Pick<GraphActions, 'onGood' | 'onDrop'> {
  readonly scene: Scene;
  readonly layout: GraphLayout;
  /** Told where a dragged good would land, and null when the drag ends. */
  readonly onHover: (target: number | null) => void;
}

/** A press that moves less than this many pixels is a click. */
const DRAG_THRESHOLD = 5;

/** One chip per good, for the whole run, so that each can travel. d3 places them. */
export function Chips({ scene, layout, onGood, onDrop, onHover }: Props): ReactElement {
  const { agents, goods, values } = scene.doc.instance;
  const { chip } = layout;
  const press = useRef<{ start: Point; dragging: boolean }>(null);
  const dragged = useRef(false);

  const dragHandlers = (good: number): SVGProps<SVGGElement> => ({
    cursor: 'grab',
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      press.current = { start: { x: event.clientX, y: event.clientY }, dragging: false };
      dragged.current = false;
    },
    onPointerMove(event) {
      if (!press.current) return;
      const { start } = press.current;
      press.current.dragging ||=
        Math.hypot(event.clientX - start.x, event.clientY - start.y) > DRAG_THRESHOLD;
      if (!press.current.dragging) return;
      const { x, y } = pointInSvg(event);
      holdChip(event.currentTarget, { x: x - chip.width / 2, y: y - chip.height / 2 });
      onHover(dropTarget(layout, { x, y }));
    },
    onPointerUp(event) {
      if (!press.current?.dragging) return;
      dragged.current = true;
      onDrop?.(good, dropTarget(layout, pointInSvg(event)));
    },
    onLostPointerCapture() {
      press.current = null;
      onHover(null);
    },
    onClickCapture(event) {
      if (dragged.current) event.stopPropagation();
    },
  });

  return (
    <g>
      {goods.map((name, good) => {
        const owner = scene.owners[good];
        const held = owner !== NOBODY;
        const label = held ? `${name}, held by ${agents[owner]}` : `${name}, in the pool`;
        const colour = held ? agentColour(owner).fill : 'var(--edge)';
        const box = { width: chip.width, height: chip.height, rx: Math.min(chip.height / 4, 6) };
        const pressable = onGood && (onDrop !== undefined || !held);
        return (
          <g
            key={good}
            data-good={good}
            data-owner={owner}
            {...(pressable ? asButton(label, (element) => onGood(good, element)) : { 'aria-hidden': true })}
            {...(onDrop && dragHandlers(good))}
          >
            <title>{held ? `${label}, who values it at ${values[owner][good]}` : label}</title>
            <rect {...box} fill="var(--paper)" />
            <rect
              {...box}
              fill={colour}
              stroke={colour}
              className="transition-[fill,stroke,fill-opacity] duration-500"
              style={{ fillOpacity: !held ? 0 : chip.label === 'none' ? 1 : 'var(--tint)' }}
            />
            <text
              x={chip.width / 2}
              y={chip.height / 2}
              dy="0.36em"
              fontSize={chip.fontSize}
              textAnchor="middle"
              fill="var(--ink)"
            >
              {chipLabel(chip, goods, good)}
            </text>
          </g>
        );
      })}
    </g>
  );
}
