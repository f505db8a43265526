import { useMemo, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { agentColour } from '../../../drawing/geometry/colours';
import { litArrows, narratorOf, readyAgents, walkArrows } from '../../../drawing/geometry/emphasis';
import type { Size } from '../../../drawing/geometry/layout';
import { shadeRuns, SHADES } from '../../../drawing/geometry/shades';
import { fitNames, fitText, textWidth } from '../../../drawing/geometry/text';
import { countOf, indices, poolOf } from '../../../engine';
import type { AgentPair, GraphMarks } from '../../../explain/picture';
import { actors, type Scene } from '../../../explain/scene';
import { isolate, listOf } from '../../../explain/words';
import { Tooltip } from './Tooltip';

interface Props {
  readonly scene: Scene;
  readonly marks?: GraphMarks;
  readonly size: Size;
  readonly interactive: boolean;
}

const TOP = 44;
const BOTTOM = 30;
const MOVES: Record<string, AgentPair | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Stands in for the graph when it would be a tangle: a mark where the row's agent envies the column's. */
export function EnvyMatrix({ scene, marks, size, interactive }: Props): ReactElement {
  const { agents } = scene.doc.instance;
  const count = agents.length;
  const [pointed, setPointed] = useState<AgentPair | null>(null);
  const margin = Math.min(size.width * 0.2, Math.max(72, ...agents.map((name) => textWidth(name, 12) + 10)));
  const side = Math.min(size.width - 2 * margin, size.height - TOP - BOTTOM, count * 44);
  const cell = side / count;
  const left = (size.width - side) / 2;
  const fontSize = Math.min(Math.max(cell - 2, 9), 12);
  const labelled = indices(count).filter(
    (agent) => cell >= 9 || (agent + 1) % (Math.ceil(3 / cell) * 10) === 0 || agent === 0,
  );
  const shades = useMemo(() => shadePaths(scene), [scene]);
  const say = narratorOf(scene);
  const viewer = marks?.viewer ?? null;
  const lit = marks?.walk ? walkArrows(marks.walk) : litArrows(scene);
  const free = poolOf(scene.owners).length;
  const square = ([row, column]: readonly number[]): string => `M${column},${row}h1v1h-1z`;
  const pair = pointed && Math.max(...pointed) < count ? pointed : null;

  const point = ({ currentTarget, clientX, clientY }: PointerEvent<SVGRectElement>): void => {
    const box = currentTarget.getBoundingClientRect();
    const index = (part: number): number => Math.min(Math.max(Math.floor(part * count), 0), count - 1);
    setPointed([index((clientY - box.top) / box.height), index((clientX - box.left) / box.width)]);
  };
  const walk = (event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    if (!move || !pair) return;
    event.preventDefault();
    setPointed([(pair[0] + move[0] + count) % count, (pair[1] + move[1] + count) % count]);
  };
  const describe = ([agent, other]: AgentPair): string => {
    if (scene.envy.envies(agent, other)) return say.envy(agent, other);
    const own = scene.allocation[agent];
    if (agent !== other) return `${say.agent(agent)} does not envy ${say.agent(other)}.`;
    const names = listOf(
      own.map((good) => say.good(good)),
      'and',
      8,
    );
    return `${say.agent(agent)} holds ${names || 'nothing'}, ${say.words.worth} ${say.worth(agent, own)}.`;
  };

  return (
    <>
      <svg
        role="group"
        aria-label="Envy matrix"
        viewBox={`0 0 ${size.width} ${size.height}`}
        className="size-full tabular-nums select-none"
      >
        <g aria-hidden fontSize={12} fill="var(--muted)">
          <text x={size.width / 2} y={15} textAnchor="middle">
            {`${interactive || free > 0 ? `Pool: ${countOf(free, say.words.item)}. ` : ''}Each row marks whom that agent envies.`}
          </text>
          <text x={size.width / 2} y={TOP + side + 24} textAnchor="middle" fontSize={11}>
            {`Stronger marks, stronger envy. ▲ ${readyAgents(scene).label}.`}
          </text>
          {cell >= 9 && (
            <text x={left + side + 6} y={TOP - 6} fontSize={10}>
              {`${say.words.value} (${say.words.item}s)`}
            </text>
          )}
          {labelled.map((agent) => (
            <g key={agent} fontSize={fontSize} fill="var(--ink)">
              <text x={left - 6} y={TOP + (agent + 0.5) * cell} dy="0.36em" textAnchor="end">
                {isolate(fitNames(agents, margin - 8, fontSize)[agent], Infinity)}
              </text>
              {(cell >= 13 || cell < 9 || agent % 2 === 0) && (
                <text
                  x={left + (agent + 0.5) * cell}
                  y={TOP - 6}
                  textAnchor="middle"
                  fontSize={9.5}
                  fill="var(--muted)"
                >
                  {agent + 1}
                </text>
              )}
              {cell >= 9 && (
                <text x={left + side + 6} y={TOP + (agent + 0.5) * cell} dy="0.36em">
                  {fitText(
                    `${say.worth(viewer ?? agent, scene.allocation[agent])} (${scene.allocation[agent].length})`,
                    margin - 8,
                    fontSize,
                  )}
                </text>
              )}
            </g>
          ))}
          <g transform={`translate(${left},${TOP}) scale(${cell})`}>
            <rect width={count} height={count} fill="var(--wash)" />
            <path
              d={(viewer === null ? actors(scene) : [viewer])
                .map((agent) => `M0,${agent}h${count}v1H0z`)
                .join('')}
              fill="var(--lit)"
            />
            {shades.map((path, shade) => (
              <path key={shade} d={path} fill="var(--muted)" opacity={SHADES[shade]} />
            ))}
            {agents.map((_, agent) => (
              <circle key={agent} cx={agent + 0.5} cy={agent + 0.5} r={0.36} fill={agentColour(agent).fill} />
            ))}
            {cell >= 9 && (
              <path
                d={indices(count + 1)
                  .map((line) => `M0,${line}h${count}M${line},0v${count}`)
                  .join('')}
                stroke="var(--paper)"
                strokeWidth={1 / cell}
              />
            )}
            <path
              d={[...lit].map((arrow) => square(arrow.split('-').map(Number))).join('')}
              fill="var(--cycle)"
              stroke="var(--cycle)"
              strokeWidth={2 / cell}
            />
            <path
              d={readyAgents(scene)
                .agents.map(
                  (agent) =>
                    `M${agent + 0.5},${count + 2 / cell}l${Math.min(0.45, 4 / cell)},${7 / cell}h${-Math.min(0.9, 8 / cell)}z`,
                )
                .join('')}
              fill="var(--ink)"
            />
            {pair && <path d={square(pair)} fill="none" stroke="var(--accent)" strokeWidth={2 / cell} />}
          </g>
        </g>
        {interactive && (
          <rect
            x={left}
            y={TOP}
            width={side}
            height={side}
            fill="transparent"
            role="img"
            tabIndex={0}
            aria-label={pair ? describe(pair) : 'Who envies whom. The arrow keys move from pair to pair.'}
            onPointerMove={point}
            onPointerDown={point}
            onPointerLeave={({ pointerType }) => pointerType !== 'touch' && setPointed(null)}
            onFocus={() => setPointed(pair ?? [0, 0])}
            onBlur={() => setPointed(null)}
            onKeyDown={walk}
          />
        )}
      </svg>
      {pair && (
        <Tooltip
          at={{ x: left + (pair[1] + 0.5) * cell, y: TOP + (pair[0] + 0.5) * cell }}
          within={size}
          onDismiss={() => setPointed(null)}
        >
          {describe(pair)}
        </Tooltip>
      )}
    </>
  );
}

/** One path per shade, with runs of equal cells joined: 40,000 separate rectangles would stall the page. */
function shadePaths(scene: Scene): string[] {
  const paths = SHADES.map(() => '');
  for (let agent = 0; agent < scene.allocation.length; agent++) {
    for (const { shade, start, end } of shadeRuns(scene, agent))
      paths[shade] += `M${start},${agent}H${end}v1H${start}z`;
  }
  return paths;
}
