import { easeCubicInOut, easeCubicOut } from 'd3-ease';
import { select } from 'd3-selection';
import type { Transition } from './transition';

// Loading d3-transition also gives selections their `transition` method.
export { interrupt } from 'd3-transition';

export function start(element: Element, { duration, delay = 0, easeOut, draw }: Transition): void {
  select(element)
    .transition()
    .delay(delay)
    .duration(duration)
    .ease(easeOut ? easeCubicOut : easeCubicInOut)
    .tween('draw', () => draw);
}
