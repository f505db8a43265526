import { useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { Size } from '../../../drawing/geometry/layout';
import { PILE_FONT, pileLabel } from '../../../drawing/geometry/pile-labels';
import { layoutPiles, type PilesLayout } from '../../../drawing/geometry/piles';
import { fitAmount, fitText, textWidth } from '../../../drawing/geometry/text';
import { NOBODY } from '../../../engine';
import type { PilesPicture } from '../../../explain/picture';
import { describePiles, perEntitlement } from '../../../explain/piles';
import { Viewpoint } from '../../../explain/viewpoint';
import { isolate } from '../../../explain/words';
import { Blocks, type PileActions } from './Blocks';
import { moveTo } from './motion';

interface Props extends PileActions {
  readonly picture: PilesPicture;
  readonly size: Size;
  /** Milliseconds for a good to travel; 0 for a still picture. */
  readonly duration: number;
  /** Pixels at the top right that the titles must leave free. */
  readonly corner?: number;
}

/** Keeps a label legible where a line runs behind it. */
const HALO = {
  stroke: 'var(--paper)',
  strokeWidth: 5,
  paintOrder: 'stroke',
  strokeLinejoin: 'round',
} as const;

/** Lines differ in their dashes as well as their colour. */
const LINE_STYLES = {
  own: { stroke: 'var(--ink)', strokeWidth: 1.25, strokeDasharray: '5 3' },
  limit: { stroke: 'var(--cycle)', strokeWidth: 2, strokeDasharray: '10 3' },
  average: { stroke: 'var(--accent)', strokeWidth: 2, strokeDasharray: '2 3' },
};

/** Stacks of goods at one agent's values, as the content of an SVG of this size. */
export function PilesDrawing({ picture, size, duration, corner = 0, ...actions }: Props): ReactElement {
  const { width, height } = size;
  const layout = useMemo(() => layoutPiles(picture, { width, height }), [picture, width, height]);
  const root = useRef<SVGGElement>(null);
  const shown = useRef<Size>(null);
  const [target, setTarget] = useState<number | null>(null);
  const dragging = target !== null;
  useLayoutEffect(() => {
    if (!root.current || dragging) return;
    // The words beside a picture may take some of its height as it changes, and that must not cut the motion short.
    const resized = shown.current !== null && Math.abs(shown.current.width - layout.width) > layout.width / 4;
    moveTo(root.current, layout, resized ? 0 : duration);
    shown.current = layout;
  }, [layout, duration, dragging]);

  const { pool, depth, columns, titles } = layout;
  return (
    <g ref={root} fontSize={PILE_FONT} textAnchor="middle" fill="var(--ink)" className="tabular-nums">
      {pool && (
        <>
          <rect {...pool} rx={8} fill={target === NOBODY ? 'var(--lit)' : 'var(--wash)'} />
          <text x={19} y={Math.min(pool.height / 2, 17)} dy="0.36em" fontWeight={600} fill="var(--muted)">
            Pool
          </text>
        </>
      )}
      {titles.map((title) => {
        const text = fitText(
          title.text,
          (titles.length === 1 ? width : title.width + 16) - corner,
          PILE_FONT,
        );
        const x = Math.min(title.x + title.width / 2, width - corner - textWidth(text, PILE_FONT) / 2);
        return (
          <text key={title.text} x={x} y={title.y + 13} fontWeight={600}>
            {text}
          </text>
        );
      })}
      {columns.map(({ key, pile, box }, index) => (
        <g key={key} data-place={key} data-pile={pile.label}>
          <rect
            rx={6}
            fill="var(--lit)"
            opacity={pile.tone === 'lit' || target === index ? 0.6 : 0}
            className="transition-opacity duration-500"
          />
          <line y1={box.height / 2 - depth} y2={box.height / 2 - depth} stroke="var(--edge)" />
          <text
            y={box.height / 2 + 16}
            fill={pile.tone === 'faded' ? 'var(--muted)' : 'var(--ink)'}
            fontWeight={pile.holder === picture.view.agent && !picture.atOwnValues ? 700 : 400}
          >
            {isolate(pileLabel(picture.view, pile, box.width), Infinity)}
          </text>
        </g>
      ))}
      <Lines view={picture.view} layout={layout} />
      <Blocks picture={picture} layout={layout} onHover={setTarget} {...actions} />
      {columns.map(
        ({ net }) =>
          net && (
            <g key={net.key} data-place={net.key} pointerEvents="none">
              <line stroke="var(--ink)" strokeWidth={3} />
            </g>
          ),
      )}
      {columns.map(({ pile, total }) => (
        <g key={total.key} data-place={total.key} pointerEvents="none">
          <text
            y={-5}
            fontSize={PILE_FONT + 1}
            fontWeight={700}
            fill={pile.tone === 'faded' ? 'var(--muted)' : 'var(--ink)'}
            {...HALO}
          >
            {total.text}
          </text>
        </g>
      ))}
    </g>
  );
}

function Lines({ view, layout }: { readonly view: Viewpoint; readonly layout: PilesLayout }): ReactElement {
  const { lines, gutter, width, height } = layout;
  const room = gutter === null ? width / lines.length : width - gutter;
  return (
    <g fontSize={11} textAnchor="start">
      {lines.map(({ key, level: { label, kind, units, divisor }, box, labelY }, index) => {
        const style = LINE_STYLES[kind ?? 'own'];
        const amount =
          fitAmount(view.amount(units, divisor), gutter === null ? room / 3 : room, 13) +
          perEntitlement(view);
        return (
          <g key={key} fill={style.stroke}>
            <g data-place={key}>
              <line {...style} />
              {gutter !== null && (
                <g transform={`translate(${gutter - box.x - box.width / 2},${labelY - box.y})`}>
                  <text y={-3}>{fitText(label, room, 11)}</text>
                  <text y={11} fontSize={13} fontWeight={700}>
                    {amount}
                  </text>
                </g>
              )}
            </g>
            {gutter === null && (
              <g transform={`translate(${room * index},${height - 8})`}>
                <path d="M0,0h20" {...style} />
                <text
                  x={24}
                  dy="0.36em"
                >{`${fitText(label, room - 30 - textWidth(amount, 11), 11)} ${amount}`}</text>
              </g>
            )}
          </g>
        );
      })}
    </g>
  );
}

/** The piles in an SVG that is laid out at `size`, and then scales to fill its parent. */
export function PilesFigure(props: Props): ReactElement {
  const { picture, size, onDrop } = props;
  return (
    <svg
      role="img"
      aria-label={describePiles(picture)}
      data-piles
      viewBox={`0 0 ${size.width} ${size.height}`}
      className={`size-full overflow-visible select-none ${onDrop ? 'touch-none' : ''}`}
    >
      <PilesDrawing {...props} />
    </svg>
  );
}
