import type * as D3 from './d3-transition';

export interface Transition {
  /** Milliseconds, like `delay`. */
  readonly duration: number;
  readonly delay?: number;
  /** Starts at full speed. By default it eases in as well as out. */
  readonly easeOut?: boolean;
  /** Called on each frame with the eased progress from 0 to 1, and last with exactly 1. */
  readonly draw: (progress: number) => void;
}

let d3: typeof D3 | undefined;
let loading: Promise<unknown> | undefined;
/** Transitions that were asked for before d3 arrived. */
const pending = new WeakMap<Element, Transition>();

/** d3 is no part of the first screen. If it fails to load, pictures jump instead of moving. */
export function loadTransitions(): Promise<unknown> {
  return (loading ??= import('./d3-transition').then((module) => (d3 = module)).catch(() => {}));
}

/** Stops the element's transition where it is. */
export function interrupt(element: Element): void {
  pending.delete(element);
  d3?.interrupt(element);
}

/** Replaces the element's transition. It waits for d3 no longer than its own duration, and then jumps to its end. */
export function animate(element: Element, transition: Transition): void {
  interrupt(element);
  if (d3) return d3.start(element, transition);
  pending.set(element, transition);
  const timeout = new Promise((resolve) => setTimeout(resolve, transition.duration));
  void Promise.race([loadTransitions(), timeout]).then(() => {
    if (pending.get(element) !== transition) return;
    if (d3) d3.start(element, transition);
    else transition.draw(1);
  });
}
