import type { ReactElement } from 'react';
import type { RatioPoint } from '../../../content/lessons/lesson';
import { approximate, toFraction } from '../../../engine';
import { useSize } from '../../kit/measure';
import { Figure } from '../../panels/chart/Figure';

const HEIGHT = 230;
const [LEFT, TOP, BASE] = [34, 24, HEIGHT - 38];
const [LOWEST, HIGHEST] = [0.48, 0.61];
const TICKS = [0.5, 0.55, 0.6];

/** The GMMS ratio against the number of agents, above the guarantee of one half. */
export function RatioChart({
  points,
  current,
}: {
  readonly points: readonly RatioPoint[];
  readonly current: number;
}): ReactElement {
  const [ref, { width }] = useSize();
  const level = (ratio: number): number => BASE - ((ratio - LOWEST) / (HIGHEST - LOWEST)) * (BASE - TOP);
  const marks = points.map(({ n, ratio }, index) => ({
    n,
    label: toFraction(ratio),
    x: LEFT + ((index + 0.5) * (width - LEFT)) / points.length,
    y: level(approximate(ratio.numerator, ratio.denominator)),
  }));
  return (
    <Figure
      name="ratio-by-agents"
      measure={ref}
      role="img"
      aria-label={`GMMS ratio by number of agents. ${marks.map(({ n, label }) => `${n}: ${label}`).join(', ')}.`}
      width={width}
      height={HEIGHT}
    >
      {TICKS.map((tick) => (
        <g key={tick}>
          <path
            d={`M${LEFT},${level(tick)}H${width}`}
            stroke={tick === 0.5 ? 'var(--ink)' : 'var(--line)'}
            strokeDasharray={tick === 0.5 ? '5 3' : undefined}
          />
          <text x={LEFT - 6} y={level(tick)} dy="0.36em" textAnchor="end" fill="var(--muted)">
            {tick.toFixed(2)}
          </text>
        </g>
      ))}
      <text x={LEFT + 4} y={level(0.5) + 14} textAnchor="start" fill="var(--muted)">
        the guarantee: 1/2
      </text>
      <polyline
        points={marks.map(({ x, y }) => `${x},${y}`).join(' ')}
        fill="none"
        stroke="var(--accent)"
        strokeWidth={1.5}
      />
      {marks.map(({ n, label, x, y }) => (
        <g key={n} fontWeight={n === current ? 700 : 400}>
          <circle
            cx={x}
            cy={y}
            r={n === current ? 6 : 3.5}
            fill={n === current ? 'var(--accent)' : 'var(--paper)'}
            stroke="var(--accent)"
            strokeWidth={1.5}
          />
          <text x={x + 3} y={y - 12}>
            {label}
          </text>
          <text x={x} y={BASE + 14}>
            {n}
          </text>
        </g>
      ))}
      <text x={(LEFT + width) / 2} y={HEIGHT - 4} fill="var(--muted)">
        agents n
      </text>
    </Figure>
  );
}
