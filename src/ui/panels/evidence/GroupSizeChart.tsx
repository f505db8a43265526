import type { ReactElement } from 'react';
import { largest } from '../../../explain/piles';
import { Viewpoint } from '../../../explain/viewpoint';
import { shareText } from '../../../content/verdicts';
import { agentColour } from '../../../drawing/geometry/colours';
import { fitText, textWidth } from '../../../drawing/geometry/text';
import { approximate, type Share } from '../../../engine';
import { useSize } from '../../kit/measure';
import { Figure } from '../chart/Figure';
import { asButton } from '../graph/actions';

interface Props {
  readonly subject: Viewpoint;
  /** Her share among groups of one, of two, and so on. */
  readonly shares: readonly Share[];
  /** The size whose split is on show. */
  readonly size: number | null;
  readonly onSize?: (size: number) => void;
}

const HEIGHT = 160;
const TOP = 42;
const BASE = HEIGHT - 32;
/** The smallest target that a pointer can be asked to hit. */
const TARGET = 24;

/** The paper's k-wise fairness: her share for each group size, against what she holds. */
export function GroupSizeChart({ subject, shares, size, onSize }: Props): ReactElement {
  const { say, agent, own, amount } = subject;
  const [ref, { width }] = useSize();
  const heights = [0n, own, ...shares.flatMap(({ low, high }) => [low, high])].map((units) =>
    subject.upright(units),
  );
  const [tallest, deepest] = [largest(heights), largest(heights.map((height) => -height))];
  const level = (units: bigint): number =>
    BASE - approximate(subject.upright(units) + deepest, tallest + deepest) * (BASE - TOP);
  const between = (a: bigint, b: bigint): { y: number; height: number } => ({
    y: Math.min(level(a), level(b)),
    height: Math.abs(level(a) - level(b)),
  });
  const slot = width / shares.length;
  const barWidth = Math.min(slot * 0.72, 40);
  const texts = shares.map((share) => shareText(say.instance, agent, share));
  const labelled = texts.every((text) => textWidth(text, 11) < slot);
  return (
    <Figure
      name="share-by-group-size"
      measure={ref}
      role="group"
      aria-label="Share by group size"
      width={width}
      height={HEIGHT}
    >
      <text y={12} fontSize={12} fontWeight={600} textAnchor="start">
        {fitText(`${say.agent(agent)}’s share by group size`, width - 30, 12)}
      </text>
      {shares.map(({ low, high }, index) => {
        const middle = slot * (index + 0.5);
        const bar = { x: middle - barWidth / 2, width: barWidth };
        const colour = low > own ? 'var(--bad)' : agentColour(agent).fill;
        const label = `Groups of ${index + 1}: share ${texts[index]}${low > own ? ', not met' : ''}`;
        const press = (): void => onSize?.(index + 1);
        return (
          <g
            key={index}
            {...(onSize && slot >= TARGET
              ? asButton(label, press)
              : { role: 'img', 'aria-label': label, onClick: press })}
          >
            <title>{label}</title>
            <rect
              x={slot * index}
              y={TOP - 20}
              width={slot}
              height={BASE - TOP + 37}
              rx={4}
              fill={size === index + 1 ? 'var(--accent-wash)' : 'transparent'}
            />
            {low < high && (
              <rect {...bar} {...between(low, high)} fill="none" stroke={colour} strokeDasharray="2 2" />
            )}
            <rect
              {...bar}
              {...between(0n, low)}
              fill={colour}
              stroke={colour}
              style={{ fillOpacity: low > own ? 1 : 'var(--tint)' }}
            />
            {labelled && (
              <text
                x={middle}
                y={Math.min(...[0n, low, high, own].map(level)) - 5}
                fontWeight={low > own ? 700 : 400}
              >
                {texts[index]}
              </text>
            )}
            {(slot >= 16 || index === 0 || (index + 1) % (Math.ceil(5 / slot) * 5) === 0) && (
              <text x={Math.min(middle, width - 11)} y={BASE + 13}>
                {index + 1}
              </text>
            )}
          </g>
        );
      })}
      {deepest > 0n && <path d={`M0,${level(0n)}H${width}`} stroke="var(--edge)" pointerEvents="none" />}
      <path
        d={`M0,${level(own)}H${width}`}
        stroke="var(--ink)"
        strokeWidth={1.25}
        strokeDasharray="5 3"
        pointerEvents="none"
      />
      <text x={width / 2} y={HEIGHT - 3} fill="var(--muted)">
        {fitText(`agents in the group; dashed: ${subject.ownLevel.label} ${amount(own)}`, width + 20, 11)}
      </text>
    </Figure>
  );
}
