import type { ReactElement } from 'react';
import { agentColour } from '../../../drawing/geometry/colours';
import { narratorOf } from '../../../drawing/geometry/emphasis';
import { chipLabel, dropTarget, type GraphLayout } from '../../../drawing/geometry/layout';
import { fitAmount } from '../../../drawing/geometry/text';
import { NOBODY } from '../../../engine';
import type { GraphMarks } from '../../../explain/picture';
import type { Scene } from '../../../explain/scene';
import { useDrag } from '../../kit/useDrag';
import { asButton, type GraphActions } from './actions';
import { holdChip } from './motion';

interface Props extends Pick<GraphActions, 'onGood' | 'onDrop'> {
  readonly scene: Scene;
  readonly marks?: GraphMarks;
  readonly layout: GraphLayout;
  /** Told where a dragged good would land, and null when the drag ends. */
  readonly onHover: (target: number | null) => void;
}

/** One chip per good, for the whole run, so that each can travel. `motion.ts` places them. */
export function Chips({ scene, marks, layout, onGood, onDrop, onHover }: Props): ReactElement {
  const { agents, goods } = scene.doc.instance;
  const say = narratorOf(scene);
  const { chip } = layout;
  const draggable = useDrag((at) => dropTarget(layout, at), onHover);
  return (
    <g>
      {goods.map((name, good) => {
        const owner = scene.owners[good];
        const held = owner !== NOBODY;
        const label = held ? `${name}, held by ${agents[owner]}` : `${name}, in the pool`;
        const viewer = marks?.viewer ?? owner;
        const value = viewer === NOBODY ? null : say.shownValue(viewer, good);
        // A chip too small for both shows the value, if it has one.
        const shownValue =
          marks && value !== null && chip.label !== 'none'
            ? fitAmount(value, (chip.valueWidth || chip.width - 3) + 1, chip.fontSize)
            : '';
        const shownName = shownValue && chip.label === 'number' ? '' : chipLabel(chip, goods, good);
        const colour = held ? agentColour(owner).fill : 'var(--edge)';
        const box = { width: chip.width, height: chip.height, rx: Math.min(chip.height / 4, 6) };
        const pressable = onGood && (onDrop !== undefined || !held);
        return (
          <g
            key={good}
            data-good={good}
            data-owner={owner}
            display={!held && marks?.withoutPool ? 'none' : undefined}
            {...(pressable ? asButton(label, (element) => onGood(good, element)) : { 'aria-hidden': true })}
            {...(onDrop &&
              draggable({
                onMove: (element, { x, y }) =>
                  holdChip(element, { x: x - chip.width / 2, y: y - chip.height / 2 }),
                onDrop: (agent) => onDrop(good, agent),
              }))}
          >
            <title>{value === null ? label : `${label}, ${say.worthTo(viewer, value)}`}</title>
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
              {shownName}
              {shownValue && /\d$/.test(shownName) && ':'}
              {shownValue && (
                <tspan data-value dx={shownName ? 3 : 0} fontWeight={700}>
                  {shownValue}
                </tspan>
              )}
            </text>
          </g>
        );
      })}
    </g>
  );
}
