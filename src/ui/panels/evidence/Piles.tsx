import type { ReactElement } from 'react';
import { isolate } from '../../../content/words';
import { agentColour } from '../../../drawing/geometry/colours';
import { fitAmount, fitNames, fitText, textWidth } from '../../../drawing/geometry/text';
import { approximate, bundleValue, compareIntegers, NOBODY, type Bundle } from '../../../engine';
import { useSize } from '../../kit/measure';
import { Figure } from '../chart/Figure';
import type { Subject } from './subject';

export interface DrawnPile {
  readonly label: string;
  readonly goods: Bundle;
  /** One of the goods, drawn on top as an outline and left out of the pile's total. */
  readonly setAside?: number | null;
}

interface Props {
  readonly subject: Subject;
  readonly panels: readonly { readonly title: string; readonly piles: readonly DrawnPile[] }[];
  /** A level to compare with: `units / divisor` in the agent's units. */
  readonly level: { readonly label: string; readonly units: bigint; readonly divisor?: bigint };
}

const HEIGHT = 268;
const TOP = 42;
const BASE = HEIGHT - 40;
const PANEL_GAP = 26;
const FONT = 11;
const DOWNLOAD_CORNER = 36;

/** Bundles as stacked bars through one agent's eyes. Each good keeps the colour of the agent who holds it now. */
export function Piles({ subject, panels, level }: Props): ReactElement {
  const { say, agent, owners, amount } = subject;
  const { valuations, instance } = say;
  const [ref, { width }] = useSize();
  const row = valuations.units[agent];
  const piles = panels.flatMap((panel) => panel.piles);
  const tallest = piles
    .map(({ goods }) => bundleValue(valuations, agent, goods))
    .reduce((a, b) => (a > b ? a : b), level.units / (level.divisor ?? 1n) || 1n);
  const rise = (units: bigint, divisor = 1n): number => approximate(units, tallest * divisor) * (BASE - TOP);
  const slot = Math.min((width - PANEL_GAP * (panels.length - 1)) / piles.length, 110);
  const barWidth = slot > 20 ? slot - Math.min(slot * 0.14, 16) : slot * 0.8;
  const span = slot * piles.length + PANEL_GAP * (panels.length - 1);
  const margin = (width - span) / 2;
  const levelY = BASE - rise(level.units, level.divisor);
  const kept = ({ goods, setAside }: DrawnPile): number[] => goods.filter((good) => good !== setAside);
  const total = (pile: DrawnPile): string => amount(bundleValue(valuations, agent, kept(pile)));

  const segment = (good: number, x: number, y: number, aside: boolean): ReactElement => {
    const height = rise(row[good]);
    const colour = owners[good] === NOBODY ? 'var(--edge)' : agentColour(owners[good]).fill;
    const [name, value] = [instance.goods[good], instance.values[agent][good]];
    const fits = (text: string): boolean => textWidth(text, FONT) <= barWidth - 3;
    const joiner = /\d$/.test(name) ? ': ' : ' ';
    const short = height > 2.4 * FONT ? fitNames(instance.goods, barWidth - 3, FONT)[good] : '';
    const lines =
      height < FONT
        ? []
        : fits(`${name}${joiner}${value}`)
          ? [`${isolate(name)}${joiner}${value}`]
          : short.length > 2
            ? [isolate(short), value]
            : [value];
    return (
      <g key={good}>
        <title>{`${name}: ${value}`}</title>
        {/* Veils the level line, so that it does not strike through a label. */}
        <rect x={x} y={y - height} width={barWidth} height={height} fill="var(--paper)" opacity={0.8} />
        <rect
          x={x}
          y={y - height}
          width={barWidth}
          height={height}
          fill={aside ? 'none' : colour}
          stroke={colour}
          strokeWidth={slot > 8 ? 1 : 0.3}
          strokeDasharray={aside ? '4 3' : undefined}
          style={{ fillOpacity: 'var(--tint)' }}
        />
        {lines
          .filter((line) => line !== value || fits(line))
          .map((line, index, shown) => (
            <text
              key={index}
              x={x + barWidth / 2}
              y={y - height / 2 + (index - (shown.length - 1) / 2) * 13}
              dy="0.36em"
              fontSize={Math.min(FONT, height - 2)}
            >
              {line}
            </text>
          ))}
      </g>
    );
  };

  const bar = (pile: DrawnPile, x: number, key: number): ReactElement => {
    const order = [
      ...kept(pile).sort((a, b) => compareIntegers(row[b], row[a])),
      ...pile.goods.filter((good) => good === pile.setAside),
    ];
    const bases = order.reduce((list, good, index) => [...list, list[index] - rise(row[good])], [BASE]);
    const caption =
      order.length > kept(pile).length
        ? `${total(pile)} + ${amount(row[order[order.length - 1]])}`
        : total(pile);
    // A total just under the level line would be struck through, so it moves above it.
    const top = bases[order.length];
    const shownCaption =
      textWidth(caption, FONT + 1) <= slot ? caption : fitAmount(total(pile), slot, FONT + 1);
    return (
      <g key={key}>
        <title>{`${pile.label}: ${caption}`}</title>
        {order.map((good, index) => segment(good, x, bases[index], good === pile.setAside))}
        {shownCaption !== '…' && (
          <text
            x={x + barWidth / 2}
            y={(top > levelY && top < levelY + 18 ? levelY : top) - 5}
            fontSize={FONT + 1}
            fontWeight={700}
            {...HALO}
          >
            {shownCaption}
          </text>
        )}
        <text x={x + barWidth / 2} y={BASE + 14}>
          {isolate(barLabel(pile.label, instance.agents, slot - 2), Infinity)}
        </text>
      </g>
    );
  };

  const description = panels
    .map(
      ({ title, piles: shown }) =>
        `${title}: ${shown.map((pile) => `${pile.label} ${total(pile)}`).join(', ')}.`,
    )
    .join(' ');
  return (
    <Figure
      name="piles"
      measure={ref}
      role="img"
      aria-label={`${description} ${level.label}.`}
      width={width}
      height={HEIGHT}
    >
      <path
        d={`M${Math.max(margin - 12, 0)},${levelY}H${Math.min(margin + span + 12, width)}M0,${HEIGHT - 8}h22`}
        stroke="var(--ink)"
        strokeWidth={1.25}
        strokeDasharray="5 3"
      />
      <text x={28} y={HEIGHT - 4} textAnchor="start">
        {fitText(level.label, width - 28, FONT)}
      </text>
      {panels.map(({ title, piles: shown }, index) => {
        const left =
          margin +
          index * PANEL_GAP +
          slot * panels.slice(0, index).reduce((count, panel) => count + panel.piles.length, 0);
        const heading = fitText(
          title,
          (panels.length === 1 ? width : slot * shown.length + PANEL_GAP) - DOWNLOAD_CORNER,
          12,
        );
        return (
          <g key={title}>
            <text
              x={Math.min(
                left + (slot * shown.length) / 2,
                width - DOWNLOAD_CORNER - textWidth(heading, 12) / 2,
              )}
              y={13}
              fontSize={12}
              fontWeight={600}
            >
              {heading}
            </text>
            {shown.map((pile, place) => bar(pile, left + slot * place + (slot - barWidth) / 2, place))}
            <path d={`M${left},${BASE}h${slot * shown.length}`} stroke="var(--edge)" />
          </g>
        );
      })}
    </Figure>
  );
}

/** "Agent 12" that does not fit becomes "12", not "Agen…". */
function barLabel(label: string, agents: readonly string[], width: number): string {
  const number = /^(?:Agent|Pile) (\d+)$/.exec(label)?.[1];
  if (textWidth(label, FONT) <= width) return label;
  if (number) return textWidth(number, FONT) <= width ? number : '';
  if (agents.includes(label)) return fitNames(agents, width, FONT)[agents.indexOf(label)];
  return width > 20 ? fitText(label, width, FONT) : '';
}

/** Keeps a label legible where the level line runs behind it. */
const HALO = {
  stroke: 'var(--paper)',
  strokeOpacity: 0.75,
  strokeWidth: 3,
  paintOrder: 'stroke',
  strokeLinejoin: 'round',
} as const;
