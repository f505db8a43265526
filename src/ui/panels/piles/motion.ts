import type { Box } from '../../../drawing/geometry/layout';
import type { PilesLayout, Placed } from '../../../drawing/geometry/piles';
import { animate, interrupt } from '../../kit/transition';

// React draws each element of the piles around its own middle; only this file places and sizes them. Every move starts
// from where the element is now, so an interrupted transition still lands on the right picture.

const currentBox = new WeakMap<Element, Box>();
const targetBox = new WeakMap<Element, Box>();

/** More elements than this would stutter, so they jump. */
const MAX_ANIMATED = 400;

/** Takes an element out of any transition, and puts it in the box. */
export function hold(element: Element, box: Box): void {
  interrupt(element);
  place(element, box);
}

/** Ends all motion at once, so that a picture is never saved with goods in the air. */
export function land(figure: SVGElement): void {
  for (const element of figure.querySelectorAll('[data-place]')) {
    const box = targetBox.get(element);
    if (box) hold(element, box);
  }
}

function place(element: Element, { x, y, width, height }: Box): void {
  currentBox.set(element, { x, y, width, height });
  element.setAttribute(
    'transform',
    `translate(${(x + width / 2).toFixed(1)},${(y + height / 2).toFixed(1)})`,
  );
  element.removeAttribute('visibility');
  const shapes: Record<string, object | undefined> = {
    rect: { x: -width / 2, y: -height / 2, width, height },
    line: { x1: -width / 2, x2: width / 2 },
  };
  for (const child of element.children)
    for (const [name, value] of Object.entries(shapes[child.tagName] ?? {}))
      child.setAttribute(name, `${value}`);
}

function between(from: Box, to: Box, progress: number): Box {
  const mix = (key: keyof Box): number => from[key] * (1 - progress) + to[key] * progress;
  return { x: mix('x'), y: mix('y'), width: mix('width'), height: mix('height') };
}

/** Moves each element to its place in the layout; with a duration of 0 it jumps. */
export function moveTo(root: SVGGElement, { blocks, columns, lines }: PilesLayout, duration: number): void {
  const all = [
    ...blocks,
    ...columns,
    ...columns.flatMap(({ total, net }) => (net ? [total, net] : total)),
    ...lines,
  ];
  const places = new Map<string, Placed>(all.map((placed) => [placed.key, placed]));
  const arrivals = blocks
    .filter(({ origin }) => origin)
    .sort((a, b) => b.box.y + b.box.height - a.box.y - a.box.height);
  for (const element of root.querySelectorAll<SVGGElement>('[data-place]')) {
    const target = places.get(element.dataset.place ?? '');
    if (!target) continue;
    targetBox.set(element, target.box);
    const known = currentBox.get(element);
    const from = known ?? target.origin;
    if (!from || duration === 0 || all.length > MAX_ANIMATED) {
      hold(element, target.box);
      continue;
    }
    // Goods that come from elsewhere set out one after another, the lowest first, and the totals follow them.
    const turn = arrivals.findIndex(({ key }) => key === target.key);
    const delay = known ? 0 : duration * (0.5 + (turn < 0 ? 1 : turn / arrivals.length));
    hold(element, from);
    if (!known && turn < 0) element.setAttribute('visibility', 'hidden');
    animate(element, {
      delay,
      duration,
      draw: (progress) => place(element, between(from, target.box, progress)),
    });
  }
}
