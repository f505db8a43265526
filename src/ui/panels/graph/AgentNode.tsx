import { Eye } from 'lucide-react';
import type { ReactElement } from 'react';
import { agentColour } from '../../../drawing/geometry/colours';
import { entitlementMark, narratorOf, readyAgents } from '../../../drawing/geometry/emphasis';
import type { GraphLayout } from '../../../drawing/geometry/layout';
import { agentMarks, fitAmount, fitNames, textWidth } from '../../../drawing/geometry/text';
import type { GraphMarks } from '../../../explain/picture';
import { actors, type Scene } from '../../../explain/scene';
import { isolate } from '../../../explain/words';
import { asButton, type GraphActions } from './actions';

interface Props {
  readonly scene: Scene;
  readonly marks?: GraphMarks;
  readonly layout: GraphLayout;
  readonly agent: number;
  readonly targeted: boolean;
  readonly actions?: GraphActions;
}

/** An agent on the ring, and the tray that holds her bundle. */
export function AgentNode({ scene, marks, layout, agent, targeted, actions }: Props): ReactElement {
  const { agents } = scene.doc.instance;
  const { radius, roomy } = layout;
  const [node, tray] = [layout.nodes[agent], layout.trays[agent]];
  const colour = agentColour(agent);
  const ready = readyAgents(scene);
  const unenvied = ready.agents.includes(agent) && marks?.walk?.length !== 0;
  const viewer = marks?.viewer ?? agent;
  // A walk of one agent only highlights her, and is not numbered.
  const walk = marks?.walk && marks.walk.length > 1 ? marks.walk : [];
  const visits = walk.flatMap((visited, place) => (visited === agent ? [place + 1] : []));
  const active = targeted || (marks?.walk ? marks.walk.at(-1) === agent : actors(scene).includes(agent));
  const fontSize = radius > 16 ? 13 : 12;
  const say = narratorOf(scene);
  const entitlement = entitlementMark(scene, agent);
  const worth = say.worth(viewer, scene.allocation[agent]);
  const value = fitAmount(worth, tray.width * 0.55, fontSize);
  const name = fitNames(agents, tray.width - 20 - textWidth(value + entitlement, fontSize), fontSize * 1.04)[
    agent
  ];
  // Badges stand on the side that the arrows leave free.
  const outwards = node.y < layout.centre.y ? -1 : 1;
  const role = actions?.onAgent
    ? asButton(`${actions.agentVerb} ${agents[agent]}`, () => actions.onAgent?.(agent))
    : { 'aria-hidden': true };
  return (
    <g data-agent={agent} data-unenvied={unenvied} {...role}>
      <title>{`${agents[agent]}’s bundle, ${say.worthTo(viewer, worth)}`}</title>
      <rect
        {...tray}
        rx={8}
        fill={active ? 'var(--lit)' : 'var(--paper)'}
        stroke={colour.fill}
        strokeWidth={active ? 2.5 : 1.25}
        className="transition-[fill,stroke-width]"
      />
      <text x={tray.x + 7} y={tray.y + 15.5} fontSize={fontSize} fontWeight={600} fill="var(--ink)">
        {isolate(name, Infinity)}
        {entitlement && <tspan fontWeight={400}>{entitlement}</tspan>}
      </text>
      <text
        x={tray.x + tray.width - 7}
        y={tray.y + 15.5}
        fontSize={fontSize}
        textAnchor="end"
        fontWeight={marks?.viewer === agent ? 700 : 400}
        fill="var(--ink)"
        className="tabular-nums"
      >
        {value}
      </text>
      {unenvied && (
        <circle
          cx={node.x}
          cy={node.y}
          r={radius + 4}
          fill="none"
          stroke="var(--ink)"
          strokeWidth={1.5}
          strokeDasharray="3 3"
        />
      )}
      {unenvied && roomy && (
        <text x={tray.x + 7} y={tray.y + tray.height + 14} fontSize={11} fill="var(--muted)">
          {ready.label}
        </text>
      )}
      <circle cx={node.x} cy={node.y} r={radius} fill={colour.fill} />
      <text
        x={node.x}
        y={node.y}
        dy="0.36em"
        fontSize={radius * 0.85}
        fontWeight={700}
        textAnchor="middle"
        fill={colour.text}
      >
        {agentMarks(agents)[agent]}
      </text>
      {marks?.viewer === agent && (
        <g transform={`translate(${node.x},${node.y + outwards * (radius + 6)})`}>
          <circle r={10} fill="var(--paper)" stroke={colour.fill} />
          <Eye x={-7} y={-7} size={14} color="var(--ink)" />
        </g>
      )}
      {visits.map((visit, place) => (
        <g
          key={visit}
          transform={`translate(${node.x + (place - (visits.length - 1) / 2) * 21},${node.y + outwards * (radius + 11)})`}
        >
          <circle r={10} fill="var(--cycle)" />
          <text dy="0.36em" fontSize={12} fontWeight={700} textAnchor="middle" fill="var(--paper)">
            {visit}
          </text>
        </g>
      ))}
    </g>
  );
}
