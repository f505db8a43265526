import { easeCubicInOut, easeCubicOut } from 'd3-ease';
import { interpolateNumber } from 'd3-interpolate';
import { local, select } from 'd3-selection';
import { arrowPaths, curveVia, envyCurve, pointOn } from '../../../drawing/geometry/curve';
import { chipPlaces, type GraphLayout, type Point } from '../../../drawing/geometry/layout';
import { NOBODY } from '../../../engine';
import type { Scene } from '../../../explain/scene';
import 'd3-transition';

// React draws the graph's elements; only this file positions them. Every move starts from where the element is now
// and ends where the scene says, so an interrupted transition still lands on the right frame.

const chipPlace = local<Point>();
const arrowGrowth = local<number>();

/** A swap is the heart of the algorithm, so it gets longer than other steps. */
const SWAP_SLOWDOWN = 1.8;

/** Moves the picture to `scene`. `before` is the scene that it shows now; with a duration of 0 it jumps. */
export function moveTo(
  svg: SVGSVGElement,
  layout: GraphLayout,
  scene: Scene,
  before: Scene,
  duration: number,
): void {
  const oneStep = before.run === scene.run && Math.abs(before.step - scene.step) === 1;
  const swapping = scene.owners.some(
    (owner, good) => owner !== NOBODY && ![NOBODY, owner].includes(before.owners[good]),
  );
  const alongCycle =
    swapping && (!oneStep || (before.step > scene.step ? before : scene).event?.type === 'swap');
  const time = oneStep && alongCycle ? duration * SWAP_SLOWDOWN : duration;
  moveChips(svg, layout, scene, before, time, oneStep && alongCycle);
  // Envy changes when the goods arrive, not when they set out.
  moveArrows(svg, layout, scene, oneStep && before.step < scene.step ? time * 0.7 : 0, duration * 0.6);
}

function placeChip(chip: Element, place: Point): void {
  chipPlace.set(chip, place);
  chip.setAttribute('transform', `translate(${place.x.toFixed(1)},${place.y.toFixed(1)})`);
}

/** Takes a chip out of any transition, for the pointer to move. */
export function holdChip(chip: Element, place: Point): void {
  select(chip).interrupt();
  placeChip(chip, place);
}

function moveChips(
  svg: SVGSVGElement,
  layout: GraphLayout,
  scene: Scene,
  before: Scene,
  time: number,
  alongCycle: boolean,
): void {
  const places = chipPlaces(layout, scene.allocation, scene.owners.length);
  const middleOfTray = (agent: number): Point => {
    const { x, y, width, height } = layout.trays[agent];
    return { x: x + width / 2, y: y + height / 2 };
  };
  for (const chip of svg.querySelectorAll<SVGGElement>('[data-good]')) {
    const good = Number(chip.dataset.good);
    const [from, to] = [chipPlace.get(chip), places[good]];
    if (!from || time === 0 || (from.x === to.x && from.y === to.y)) {
      holdChip(chip, to);
      continue;
    }
    let via = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    const [giver, taker] = [before.owners[good], scene.owners[good]];
    if (alongCycle && giver !== taker) {
      // Each chip keeps its offset from the middle of the tray, so the bundle rides the arrow as one piece.
      const arrow =
        before.step < scene.step ? envyCurve(layout, taker, giver) : envyCurve(layout, giver, taker);
      const [middle, tray] = [arrow.control, middleOfTray(taker)];
      via = { x: middle.x + to.x - tray.x, y: middle.y + to.y - tray.y };
    }
    const path = curveVia(from, via, to);
    select(chip)
      .transition()
      .duration(time)
      .ease(easeCubicInOut)
      .tween('place', () => (part) => placeChip(chip, pointOn(path, part)));
  }
}

function moveArrows(
  svg: SVGSVGElement,
  layout: GraphLayout,
  scene: Scene,
  delay: number,
  time: number,
): void {
  for (const element of svg.querySelectorAll<SVGGElement>('[data-arrow]')) {
    const [agent, other] = (element.dataset.arrow ?? '').split('-').map(Number);
    const present = scene.envy.envies(agent, other);
    const arrow = select(element).interrupt();
    const grown = arrowGrowth.get(element) ?? 0;
    const draw = (part: number): void => {
      arrowGrowth.set(element, part);
      arrow.attr('display', part > 0 ? null : 'none');
      if (part === 0) return;
      const { line, head } = arrowPaths(envyCurve(layout, agent, other), part, layout.radius > 14 ? 11 : 8);
      arrow.selectAll('.line').attr('d', line);
      arrow.select('.head').attr('d', head);
    };
    if (time === 0 || (!present && grown === 0)) {
      arrow.attr('opacity', 1);
      draw(present ? 1 : 0);
    } else if (present) {
      arrow.attr('opacity', 1);
      draw(grown);
      if (grown === 1) continue;
      const growth = interpolateNumber(grown, 1);
      arrow
        .transition()
        .delay(delay)
        .duration(time)
        .ease(easeCubicOut)
        .tween('grow', () => (part) => draw(growth(part)));
    } else {
      arrow
        .transition()
        .delay(delay)
        .duration(time)
        .attr('opacity', 0)
        .on('end', () => draw(0));
    }
  }
}
