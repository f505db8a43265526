import { arrowPaths, curveVia, envyCurve, pointOn } from '../../../drawing/geometry/curve';
import { chipPlaces, type GraphLayout, type Point } from '../../../drawing/geometry/layout';
import { NOBODY } from '../../../engine';
import type { Scene } from '../../../explain/scene';
import { animate, interrupt } from '../../kit/transition';

// React draws the graph's elements; only this file positions them. Every move starts from where the element is now
// and ends where the scene says, so an interrupted transition still lands on the right frame.

const chipPlace = new WeakMap<Element, Point>();
const arrowGrowth = new WeakMap<Element, number>();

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
  interrupt(chip);
  placeChip(chip, place);
}

function moveChips(
  svg: SVGSVGElement,
  layout: GraphLayout,
  scene: Scene,
  before: Scene,
  duration: number,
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
    if (!from || duration === 0 || (from.x === to.x && from.y === to.y)) {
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
    animate(chip, { duration, draw: (progress) => placeChip(chip, pointOn(path, progress)) });
  }
}

function moveArrows(
  svg: SVGSVGElement,
  layout: GraphLayout,
  scene: Scene,
  delay: number,
  duration: number,
): void {
  for (const arrow of svg.querySelectorAll<SVGGElement>('[data-arrow]')) {
    const [agent, other] = (arrow.dataset.arrow ?? '').split('-').map(Number);
    const present = scene.envy.envies(agent, other);
    const grown = arrowGrowth.get(arrow) ?? 0;
    const growTo = (part: number): void => {
      arrowGrowth.set(arrow, part);
      arrow.setAttribute('opacity', '1');
      if (part === 0) return arrow.setAttribute('display', 'none');
      arrow.removeAttribute('display');
      const { line, head } = arrowPaths(envyCurve(layout, agent, other), part, layout.radius > 14 ? 11 : 8);
      for (const path of arrow.children) path.setAttribute('d', path.matches('.head') ? head : line);
    };
    interrupt(arrow);
    if (duration === 0 || grown === Number(present)) growTo(Number(present));
    else if (present) {
      growTo(grown);
      const draw = (progress: number): void => growTo(grown * (1 - progress) + progress);
      animate(arrow, { delay, duration, easeOut: true, draw });
    } else {
      const opacity = Number(arrow.getAttribute('opacity'));
      const draw = (progress: number): void =>
        progress < 1 ? arrow.setAttribute('opacity', `${opacity * (1 - progress)}`) : growTo(0);
      animate(arrow, { delay, duration, draw });
    }
  }
}
