import type { Coroutine } from './anytime';

/** Says which search gets the next slice, given how many have been handed out. Null stops them all. */
export type Policy = (slices: number) => Coroutine<unknown> | null;

/** Runs searches side by side, a slice at a time. True if one of them ended, false if the policy stopped them. */
export function* interleave(policy: Policy): Coroutine<boolean> {
  for (let slices = 0; ; slices++) {
    const work = policy(slices);
    if (!work) return false;
    if (work.next().done) return true;
    yield;
  }
}

/** True if the search ends within so many slices. */
export function runFor(work: Coroutine<unknown>, most: number): Coroutine<boolean> {
  return interleave((slices) => (slices < most ? work : null));
}

/** A search under stride scheduling. Its part of the time is the inverse of its stride, and its first pass is a delay. */
export interface Strider {
  readonly work: Coroutine;
  readonly stride: number;
  pass: number;
}

/** Stride scheduling: the search with the lowest pass goes next, for as long as `open` holds. */
export function byStride(searches: readonly Strider[], open: () => boolean): Policy {
  return () => {
    if (!open()) return null;
    const next = searches.reduce((least, search) => (search.pass < least.pass ? search : least));
    next.pass += next.stride;
    return next.work;
  };
}

/** The search that is out of favour gets one slice in this many. */
const PERIOD = 4;
const FIRST_LOCAL_SLICES = 20;

/** Favours the local search while `best` keeps changing, and the complete one once it has stood still for as long again. */
export function byProgress(complete: Coroutine, local: Coroutine, best: () => unknown): Policy {
  let [latest, improvedAt] = [best(), 0];
  return (slices) => {
    if (best() !== latest) [latest, improvedAt] = [best(), slices];
    const [usual, rare] =
      slices < 2 * improvedAt + FIRST_LOCAL_SLICES ? [local, complete] : [complete, local];
    return slices % PERIOD === PERIOD - 1 ? rare : usual;
  };
}
