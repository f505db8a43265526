import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { cellKey, KIND_KEYS, type ExperimentCell, type Tally } from '../../../analysis';
import { KIND_NAMES } from '../../../content/experiment/findings';
import { indices } from '../../../engine';
import type { HeatMapView } from '../../../formats/link/experiment';
import { ARROW_MOVES } from '../../kit/keys';
import { useSize } from '../../kit/measure';
import { Figure } from '../../panels/chart/Figure';
import { meanText, readingOf, signedText } from './readings';
import { shadesFor, type Shades } from './shades';

interface Props {
  readonly cells: readonly ExperimentCell[];
  readonly tallies: readonly Tally[];
  readonly measure: HeatMapView;
  readonly chosen: string | null;
  readonly onChoose: (key: string) => void;
}

const AXIS = 38;
const GAP = 12;
const HEAD = 40;
const ROW = 38;
const NARROWEST = 46;
const LEGEND = 36;
const SWATCHES = 21;

const distinct = (numbers: readonly number[]): number[] => [...new Set(numbers)];

/** A panel for each kind, with agents across and goods down. Panels wrap when their squares would get too narrow. */
export function HeatMap({ cells, tallies, measure, chosen, onChoose }: Props): ReactElement {
  const [ref, { width }] = useSize();
  const [focused, setFocused] = useState<string | null>(null);
  const columns = distinct(cells.map(({ agents }) => agents));
  const rows = distinct(cells.map(({ goods }) => goods));
  const columnWidth = (panels: number): number =>
    (width - AXIS - GAP * (panels - 1)) / panels / columns.length;
  const across = [4, 2].find((panels) => columnWidth(panels) >= NARROWEST) ?? 1;
  const column = columnWidth(across);
  const band = HEAD + rows.length * ROW + GAP;
  // A narrow panel's title would reach the figure's download button.
  const top = columns.length * column < 160 ? 20 : 0;
  const height = top + (KIND_KEYS.length / across) * band + LEGEND;
  const corner = (panel: number): { x: number; y: number } => ({
    x: AXIS + (panel % across) * (columns.length * column + GAP),
    y: top + Math.floor(panel / across) * band + HEAD,
  });
  const squares = cells.map((cell, place) => {
    const { x, y } = corner(KIND_KEYS.indexOf(cell.kind));
    return {
      key: cellKey(cell),
      x: x + (cell.agents - columns[0]) * column,
      y: y + (cell.goods - rows[0]) * ROW,
      ...readingOf(cell, tallies[place], measure),
    };
  });
  const shades = shadesFor(measure, squares);
  const stop = squares.find(({ key }) => key === (focused ?? chosen)) ?? squares[0];
  const fontSize = Math.min(12.5, column / (measure === 'difference' ? 4.4 : 3.5));

  const onKeyDown = (event: KeyboardEvent<SVGSVGElement>): void => {
    const move = ARROW_MOVES[event.key];
    if (event.key === 'Enter' || event.key === ' ') onChoose(stop.key);
    else if (move) {
      const { right: dx, down: dy } = move;
      const ahead = ({ x, y }: typeof stop): number => (x - stop.x) * dx + (y - stop.y) * dy;
      const [next] = squares
        .filter((square) => ahead(square) > 0 && (dx === 0 ? square.x === stop.x : square.y === stop.y))
        .sort((a, b) => ahead(a) - ahead(b));
      if (next) event.currentTarget.querySelector<SVGElement>(`[data-square="${next.key}"]`)?.focus();
    } else return;
    event.preventDefault();
  };

  return (
    <Figure
      name="mean-gmms-ratio"
      measure={ref}
      role="group"
      aria-label="Heat map of the mean GMMS ratio. Arrow keys move, and Enter chooses a cell."
      width={width}
      height={height}
      onKeyDown={onKeyDown}
    >
      {KIND_KEYS.map((kind, panel) => {
        const { x, y } = corner(panel);
        const first = panel % across === 0;
        return (
          <g key={kind} aria-hidden transform={`translate(${x},${y})`} fill="var(--muted)">
            <text x={(columns.length * column) / 2} y={-24} fontSize={13} fontWeight={600} fill="var(--ink)">
              {KIND_NAMES[kind]}
            </text>
            {columns.map((agents, place) => (
              <text key={agents} x={(place + 0.5) * column} y={-6}>
                {column >= 50 ? `${agents} agents` : `n=${agents}`}
              </text>
            ))}
            {first &&
              rows.map((goods, place) => (
                <g key={goods} transform={`translate(${-AXIS / 2 - 2},${(place + 0.5) * ROW})`}>
                  <text y={place === 0 ? -1 : 4}>{goods}</text>
                  {place === 0 && <text y={11}>goods</text>}
                </g>
              ))}
          </g>
        );
      })}
      {squares.map(({ key, x, y, value, text, aside, label }) => (
        <g
          key={key}
          role="button"
          data-square={key}
          aria-label={label}
          aria-pressed={key === chosen}
          tabIndex={key === stop.key ? 0 : -1}
          transform={`translate(${x},${y})`}
          className="cursor-pointer outline-offset-0"
          onFocus={() => setFocused(key)}
          onClick={() => onChoose(key)}
        >
          <title>{label}</title>
          <rect
            x={1.5}
            y={1.5}
            width={column - 3}
            height={ROW - 3}
            rx={4}
            {...(value === null ? { fill: 'transparent', strokeDasharray: '3 3' } : shades.paint(value))}
            stroke={key === chosen ? 'var(--ink)' : 'var(--line)'}
            strokeWidth={key === chosen ? 2.5 : 1}
          />
          <text x={column / 2} y={aside ? 17.5 : 23.5} fontSize={fontSize} fontWeight={600}>
            {text}
          </text>
          <text x={column / 2} y={30} fontSize={Math.min(10, fontSize)}>
            {aside}
          </text>
        </g>
      ))}
      <Legend shades={shades} measure={measure} x={(width + AXIS) / 2} y={height - LEGEND} />
    </Figure>
  );
}

interface LegendProps {
  readonly shades: Shades;
  readonly measure: HeatMapView;
  readonly x: number;
  readonly y: number;
}

const CAPTIONS: Record<HeatMapView, string> = {
  mean: 'Large: this run. Small: Algorithm 1 in the paper.',
  paper: 'Large: Algorithm 1 in the paper.',
  difference: 'This run’s mean less the paper’s.',
};

function Legend({ shades: { min, max, paint }, measure, x, y }: LegendProps): ReactElement {
  const write = measure === 'difference' ? signedText : meanText;
  const [swatch, half] = [8, 4 * SWATCHES];
  return (
    <g transform={`translate(${x},${y})`} fill="var(--muted)">
      {indices(SWATCHES).map((place) => (
        <rect
          key={place}
          x={place * swatch - half}
          y={2}
          width={swatch}
          height={10}
          shapeRendering="crispEdges"
          {...paint(min + ((max - min) * place) / (SWATCHES - 1))}
        />
      ))}
      <rect x={-half} y={2} width={2 * half} height={10} fill="none" stroke="var(--line)" />
      <text x={-half - 6} y={11} textAnchor="end">
        {write(min, 2)}
      </text>
      <text x={half + 6} y={11} textAnchor="start">
        {write(max, 2)}
      </text>
      <text y={30}>{CAPTIONS[measure]}</text>
    </g>
  );
}
