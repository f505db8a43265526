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

/** True if the search ends within `maxSlices`. */
export function runFor(work: Coroutine<unknown>, maxSlices: number): Coroutine<boolean> {
  return interleave((slices) => (slices < maxSlices ? work : null));
}

/** A search under stride scheduling. Its part of the time is the inverse of its stride, and its first pass is a delay. */
export interface StrideTask {
  readonly work: Coroutine;
  readonly stride: number;
  pass: number;
}

/** Stride scheduling: the search with the lowest pass goes next, for as long as `open` holds. */
export function byStride(searches: readonly StrideTask[], open: () => boolean): Policy {
  return () => {
    if (!open()) return null;
    const next = searches.reduce((first, search) => (search.pass < first.pass ? search : first));
    next.pass += next.stride;
    return next.work;
  };
}

/** The other search gets one slice in this many. */
const PERIOD = 4;
const FIRST_LOCAL_SLICES = 20;

/** Favours the local search until twice the slice at which `best` last changed, and then the complete one. */
export function byProgress(complete: Coroutine, local: Coroutine, best: () => unknown): Policy {
  let [latest, improvedAt] = [best(), 0];
  return (slices) => {
    if (best() !== latest) [latest, improvedAt] = [best(), slices];
    const [favoured, other] =
      slices < 2 * improvedAt + FIRST_LOCAL_SLICES ? [local, complete] : [complete, local];
    return slices % PERIOD === PERIOD - 1 ? other : favoured;
  };
}
