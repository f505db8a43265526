import type { ReactElement } from 'react';
import { BINS, type Tally } from '../../../analysis';
import { countOf, indices } from '../../../engine';
import { useSize } from '../../kit/measure';
import { Figure } from '../../panels/chart/Figure';
import { BLUE } from './shades';

const HEIGHT = 190;
const TOP = 30;
const BASE = HEIGHT - 34;
const LEFT = 34;
/** The bar for ratios of exactly 1 stands apart, in this much room. */
const LAST = 38;

/** The counts are on a log scale: most ratios are exactly 1, and the few lowest are the ones worth seeing. */
export function Histogram({ tally: { bins, count, undecided } }: { readonly tally: Tally }): ReactElement {
  const [ref, { width }] = useSize();
  const start = bins.findIndex((size) => size > 0) < BINS / 2 ? 0 : BINS / 2;
  const slot = (width - LEFT - LAST) / (BINS - start);
  const edge = (bin: number): number => LEFT + (bin - start) * slot;
  const level = (size: number): number => BASE - ((BASE - TOP) * Math.log(2 * size)) / Math.log(2 * count);
  const ticks = indices(5).map((place) => start + (place * (BINS - start)) / 5);
  const bars = bins.flatMap((size, bin) => {
    const span = bin === BINS ? 'exactly 1' : `from ${bin / BINS} to below ${(bin + 1) / BINS}`;
    return size > 0 ? [{ bin, size, label: `${countOf(size, 'instance')} ${span}` }] : [];
  });
  return (
    <Figure
      name="distribution-of-ratios"
      measure={ref}
      role="img"
      aria-label={`Distribution of ratios: ${bars.map(({ label }) => label).join('; ')}`}
      width={width}
      height={HEIGHT}
      fill="var(--muted)"
    >
      <text y={13} fontSize={12} fontWeight={600} textAnchor="start" fill="var(--ink)">
        Instances, on a log scale
      </text>
      {indices(`${count}`.length).map((power) => (
        <g key={power} transform={`translate(0,${level(10 ** power)})`}>
          <path d={`M${LEFT},0H${width}`} stroke="var(--line)" />
          <text x={LEFT - 4} y={4} textAnchor="end">
            {power > 3 ? `${10 ** (power - 3)}k` : 10 ** power}
          </text>
        </g>
      ))}
      {bars.map(({ bin, size, label }) => (
        <rect
          key={bin}
          x={bin === BINS ? width - 24 : edge(bin) + 0.5}
          y={level(size)}
          width={bin === BINS ? 20 : slot - 1}
          height={BASE - level(size)}
          fill={bin === BINS ? 'var(--good)' : BLUE}
        >
          <title>{label}</title>
        </rect>
      ))}
      <path d={`M${LEFT},${BASE}H${edge(BINS)}M${width - 28},${BASE}H${width}`} stroke="var(--edge)" />
      {ticks.map((bin) => (
        <text key={bin} x={edge(bin)} y={BASE + 14}>
          {bin / BINS}
        </text>
      ))}
      <text x={width - 14} y={BASE + 14}>
        = 1
      </text>
      <text x={(width + LEFT) / 2} y={HEIGHT - 4}>
        {undecided > 0 ? 'GMMS ratio, or its upper bound' : 'GMMS ratio'}
      </text>
    </Figure>
  );
}
