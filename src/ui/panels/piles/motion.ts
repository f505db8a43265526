import { easeCubicInOut } from 'd3-ease';
import { interpolateObject } from 'd3-interpolate';
import { local, select } from 'd3-selection';
import 'd3-transition';
import type { Box } from '../../../drawing/geometry/layout';
import type { PilesLayout, Placed } from '../../../drawing/geometry/piles';

// React draws each element of the piles around its own middle; only this file places and sizes them. Every move starts
// from where the element is now, so an interrupted transition still lands on the right picture.

const currentBox = local<Box>();
const targetBox = local<Box>();

/** More elements than this would stutter, so they jump. */
const MAX_ANIMATED = 400;

/** Takes an element out of any transition, and puts it in the box. */
export function hold(element: Element, box: Box): void {
  select(element).interrupt().attr('visibility', null);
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
  select(element)
    .selectChildren('rect')
    .attr('x', -width / 2)
    .attr('y', -height / 2)
    .attr('width', width)
    .attr('height', height);
  select(element)
    .selectChildren('line')
    .attr('x1', -width / 2)
    .attr('x2', width / 2);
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
    const between = interpolateObject(from, target.box);
    hold(element, from);
    select(element)
      .attr('visibility', !known && turn < 0 ? 'hidden' : null)
      .transition()
      .on('start', () => element.removeAttribute('visibility'))
      .delay(delay)
      .duration(duration)
      .ease(easeCubicInOut)
      .tween('place', () => (part) => place(element, between(part)));
  }
}
