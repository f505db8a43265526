import { NOBODY } from '../../engine';
import { actors, type Scene } from '../../explain/scene';
import { latexLine } from '../../formats/write/escape-latex';
import { agentColour } from '../geometry/colours';
import { envyCurve } from '../geometry/curve';
import { entitlementMark, litArrows, narratorOf, readyAgents } from '../geometry/emphasis';
import { chipLabel, chipPlaces, type GraphLayout, type Point } from '../geometry/layout';
import { hasPool } from '../geometry/run-layout';
import { agentMarks, fitNames, fitText, textWidth } from '../geometry/text';
import {
  colourOf,
  coordinate,
  label,
  POINTS,
  poolCommands,
  rectangle,
  rounded,
  type Commands,
  type LatexText,
} from './tikz-style';

/** The envy graph's TikZ commands, on the same layout as the screen's. */
export function ringCommands(scene: Scene, layout: GraphLayout, text: LatexText): Commands {
  const { pool } = layout;
  const poolLabel = { x: pool.x + 9, y: pool.y + Math.min(pool.height / 2, 19) };
  return [
    hasPool(scene) && poolCommands(pool, poolLabel, 'right'),
    ...layout.nodes.flatMap((_, agent) => agentCommands(scene, layout, agent, text)),
    '% Envy',
    ...arrowCommands(scene, layout),
    '% Goods',
    ...goodCommands(scene, layout, text),
  ];
}

function agentCommands(scene: Scene, layout: GraphLayout, agent: number, text: LatexText): Commands {
  const { radius } = layout;
  const [node, tray] = [layout.nodes[agent], layout.trays[agent]];
  const size = radius > 16 ? 13 : 12;
  const value = fitText(narratorOf(scene).worth(agent, scene.allocation[agent]), tray.width / 2, size);
  const entitlement = entitlementMark(scene, agent);
  const name = text(
    ({ agents }) =>
      fitNames(agents, tray.width - 20 - textWidth(value + entitlement, size), size)[agent] + entitlement,
  );
  const mark = text(({ agents }) => agentMarks(agents)[agent]);
  const ready = readyAgents(scene);
  const unenvied = ready.agents.includes(agent);
  const note = { x: tray.x + 7, y: tray.y + tray.height + 10 };
  const markColour = agentColour(agent).text === '#ffffff' ? 'white' : 'black';
  return [
    `% Agent ${agent + 1}`,
    `\\path[tray=${colourOf(agent)}${actors(scene).includes(agent) ? ', acting' : ''}] ${rectangle(tray)};`,
    label({ x: tray.x + 7, y: tray.y + 11 }, size, `\\bfseries ${name}`, 'right'),
    label({ x: tray.x + tray.width - 7, y: tray.y + 11 }, size, latexLine(value), 'left'),
    `\\fill[${colourOf(agent)}] ${coordinate(node)} circle[radius=${radius}];`,
    label(node, radius * 0.85, `\\bfseries ${mark}`, `text=${markColour}`),
    unenvied && `\\path[unenvied] ${coordinate(node)} circle[radius=${radius + 4}];`,
    unenvied && layout.roomy && label(note, 11, ready.label, 'right', 'text=muted'),
  ];
}

function arrowCommands(scene: Scene, layout: GraphLayout): Commands {
  const lit = litArrows(scene);
  return scene.envy.pairs().map(([agent, other]) => {
    const { from, control, to } = envyCurve(layout, agent, other);
    // TikZ draws cubic curves; these controls give the same quadratic one.
    const cubic = ({ x, y }: Point): string =>
      coordinate({ x: (x + 2 * control.x) / 3, y: (y + 2 * control.y) / 3 });
    const style = lit.has(`${agent}-${other}`) ? 'on cycle' : 'envy';
    return `\\path[${style}] ${coordinate(from)} .. controls ${cubic(from)} and ${cubic(to)} .. ${coordinate(to)}; % ${agent + 1} envies ${other + 1}`;
  });
}

function goodCommands({ allocation, owners }: Scene, layout: GraphLayout, text: LatexText): Commands {
  const { chip } = layout;
  const labelled = chip.label !== 'none';
  const corners = `rounded corners=${rounded(Math.min(chip.height / 4, 6) * POINTS)}pt`;
  return chipPlaces(layout, allocation, owners.length).map((place, good) => {
    const colour = colourOf(owners[good]);
    const style = owners[good] === NOBODY ? 'free' : `good=${colour}${labelled ? '' : `, fill=${colour}`}`;
    const box = rectangle({ ...chip, ...place });
    if (!labelled) return `\\path[${style}] ${box};`;
    const middle = { x: place.x + chip.width / 2, y: place.y + chip.height / 2 };
    const name = text(({ goods }) => chipLabel(chip, goods, good));
    return `\\path[${style}, ${corners}] ${box}; ${label(middle, chip.fontSize, name)}`;
  });
}
