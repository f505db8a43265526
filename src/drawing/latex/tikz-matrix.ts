import { countOf, indices, poolOf } from '../../engine';
import { actors, type Scene } from '../../explain/scene';
import { latexLine } from '../../formats/write/escape-latex';
import { litArrows, narratorOf, readyAgents } from '../geometry/emphasis';
import type { Point, Size } from '../geometry/layout';
import { hasPool } from '../geometry/run-layout';
import { shadeRuns, SHADES } from '../geometry/shades';
import { fitNames, fitText } from '../geometry/text';
import {
  colourOf,
  coordinate,
  label,
  POINTS,
  rectangle,
  rounded,
  type Commands,
  type LatexText,
} from './tikz-style';

const TOP = 44;
const BOTTOM = 34;
const NAME_WIDTH = 108;

/** The envy matrix's TikZ commands. */
export function matrixCommands(scene: Scene, { width, height }: Size, text: LatexText): Commands {
  const count = scene.allocation.length;
  const side = Math.min(height - TOP - BOTTOM, count * 44);
  const cell = side / count;
  const left = (width - side) / 2;
  const place = (row: number, column: number): Point => ({ x: left + column * cell, y: TOP + row * cell });
  const cells = (row: number, column: number, across: number, down = 1): string =>
    rectangle({ ...place(row, column), width: across * cell, height: down * cell });
  const roomy = cell >= 9;
  const size = Math.min(Math.max(cell - 2, 9), 12);
  const say = narratorOf(scene);
  const pool = hasPool(scene) ? `Pool: ${countOf(poolOf(scene.owners).length, say.words.item)}. ` : '';

  const labels = (agent: number): Commands => {
    const { y } = place(agent + 0.5, 0);
    const bundle = scene.allocation[agent];
    const worth = latexLine(fitText(`${say.worth(agent, bundle)} (${bundle.length})`, NAME_WIDTH, size));
    const name = text(({ agents }) => fitNames(agents, NAME_WIDTH, size)[agent]);
    const column = { x: place(0, agent + 0.5).x, y: TOP - 9 };
    return [
      label({ x: left - 6, y }, size, name, 'left'),
      roomy && label({ x: left + side + 6, y }, size, worth, 'right'),
      (!roomy || cell >= 13 || agent % 2 === 0) && label(column, 9.5, `${agent + 1}`, 'text=muted'),
    ];
  };
  // TeX's own rules, since tens of thousands of TikZ paths would take minutes.
  const row = (agent: number): string => {
    const runs = shadeRuns(scene, agent);
    const boxes = SHADES.map((opacity, shade) => {
      const own = runs.filter((run) => run.shade === shade);
      const rules = own.map(
        ({ start, end }, index) => `\\cells{${start - (own[index - 1]?.end ?? 0)}}{${end - start}}`,
      );
      return own.length > 0 ? `\\rlap{\\color{muted!${opacity * 100}!wash}${rules.join('')}}` : '';
    });
    return `\\pgftext[left, base, at=\\pgfpointxy{${rounded(left)}}{${rounded(place(agent + 1, 0).y)}}]{\\envycell=${(cell * POINTS).toFixed(4)}pt${boxes.join('')}}`;
  };
  const heading = `${say.words.value} (${say.words.item}s)`;
  const ready = readyAgents(scene);
  const legend = `Stronger marks, stronger envy. Triangle: ${ready.label}.`;
  const point = Math.min(cell * 0.45, 4);
  return [
    label({ x: width / 2, y: 11 }, 12, `${pool}Each row marks whom that agent envies.`, 'text=muted'),
    label({ x: width / 2, y: TOP + side + 22 }, 11, legend, 'text=muted'),
    roomy && label({ x: left + side + 6, y: TOP - 9 }, 10, heading, 'right', 'text=muted'),
    ...indices(count)
      .filter((agent) => roomy || agent === 0 || (agent + 1) % (Math.ceil(3 / cell) * 10) === 0)
      .flatMap(labels),
    `\\fill[wash] ${cells(0, 0, count, count)};`,
    ...actors(scene).map((agent) => `\\fill[lit] ${cells(agent, 0, count)};`),
    ...indices(count).map(row),
    ...indices(count).map(
      (agent) =>
        `\\fill[${colourOf(agent)}] ${coordinate(place(agent + 0.5, agent + 0.5))} circle[radius=${rounded(cell * 0.36)}];`,
    ),
    ...indices(roomy ? count + 1 : 0).map(
      (line) =>
        `\\draw[white] ${coordinate(place(line, 0))} -- ${coordinate(place(line, count))} ${coordinate(place(0, line))} -- ${coordinate(place(count, line))};`,
    ),
    ...[...litArrows(scene)].map((arrow) => {
      const [agent, other] = arrow.split('-').map(Number);
      return `\\filldraw[cycle] ${cells(agent, other, 1)};`;
    }),
    ...ready.agents.map((agent) => {
      const tip = { x: place(0, agent + 0.5).x, y: TOP + side + 2 };
      return `\\fill[ink] ${coordinate(tip)} -- +${coordinate({ x: point, y: 7 })} -- +${coordinate({ x: -point, y: 7 })};`;
    }),
  ];
}
