import type { ReactElement } from 'react';
import { columnsOf } from '../../../document/columns';
import { agentColour } from '../../../drawing/geometry/colours';
import { blockLines, PILE_FONT } from '../../../drawing/geometry/pile-labels';
import { pileAt, type PilesLayout } from '../../../drawing/geometry/piles';
import { NOBODY } from '../../../engine';
import type { PilesPicture } from '../../../explain/picture';
import { useDrag } from '../../kit/useDrag';
import { hold } from './motion';

export interface PileActions {
  readonly onGood?: (good: number, block: SVGElement) => void;
  /** `pile` counts across all groups, and is NOBODY for the pool. */
  readonly onDrop?: (good: number, pile: number) => void;
}

interface Props extends PileActions {
  readonly picture: PilesPicture;
  readonly layout: PilesLayout;
  /** Told where a dragged good would land, and null when the drag ends. */
  readonly onHover: (pile: number | null) => void;
}

const LINE_HEIGHT = 14;

/** The goods, each as tall as it is worth and in the colour of the agent who holds it. `motion.ts` places them. */
export function Blocks({ picture, layout, onGood, onDrop, onHover }: Props): ReactElement {
  const { view, litGoods } = picture;
  const { headings, rows } = columnsOf(view.instance);
  const draggable = useDrag((at) => pileAt(layout, at), onHover);
  return (
    <g>
      {layout.blocks.map((block) => {
        const { key, good, combination, box, look } = block;
        const isGood = combination === undefined;
        const column = isGood ? good : view.instance.goods.length + combination;
        const colour = view.owners[good] === NOBODY ? 'var(--edge)' : agentColour(view.owners[good]).fill;
        const lit = isGood && litGoods?.includes(good);
        const lines = look === 'slice' ? [] : blockLines(view, block);
        const rx = look === 'pooled' ? Math.min(box.height / 4, 6) : 0;
        return (
          <g
            key={key}
            data-place={key}
            data-block={column}
            opacity={look === 'faded' ? 0.4 : 1}
            className="transition-opacity duration-500"
            {...(onGood &&
              isGood && { cursor: 'pointer', onClick: (event) => onGood(good, event.currentTarget) })}
            {...(onDrop &&
              isGood &&
              draggable({
                onMove: (element, { x, y }) =>
                  hold(element, { ...box, x: x - box.width / 2, y: y - box.height / 2 }),
                onDrop: (pile) => onDrop(good, pile),
              }))}
          >
            <title>{`${headings[column]}: ${rows[view.agent][column]}`}</title>
            {/* Veils the lines, so that they do not strike through a label. */}
            <rect rx={rx} fill="var(--paper)" opacity={look === 'pooled' ? 1 : 0.88} />
            <rect
              rx={rx}
              fill={colour}
              stroke={lit ? 'var(--ink)' : colour}
              strokeWidth={lit ? 2.25 : box.width > 8 ? 1 : 0.3}
              strokeDasharray={look === 'aside' ? '4 3' : isGood ? undefined : '1.5 2'}
              className="transition-[fill,stroke,fill-opacity] duration-500"
              style={{
                fillOpacity: look === 'aside' || look === 'pooled' ? 0 : !isGood ? 0.1 : 'var(--tint)',
              }}
            />
            {lines.map((line, index) => (
              <text
                key={index}
                y={(index - (lines.length - 1) / 2) * LINE_HEIGHT}
                dy="0.36em"
                fontSize={Math.min(PILE_FONT, box.height - 1)}
                fontWeight={lit ? 700 : 400}
              >
                {line}
              </text>
            ))}
          </g>
        );
      })}
    </g>
  );
}
