// LPT with weights and signs, then moves and swaps that lift the poorest pile.
//
// Needs two piles or more.
// Ensures that the bounds are offered a split, which it returns. It ends where no exchange helps.
// Sound because the bounds add up each split for themselves.

import type { Coroutine } from '../../anytime/anytime';
import { indices, type Bundle } from '../../model/allocation';
import type { Splitting } from './splitting';

const NO_ITEM = -1;

export function* splitByExchanges(splitting: Splitting): Coroutine<Bundle[]> {
  const { values, weights, bounds } = splitting;
  const piles = indices(weights.length);
  const loads = piles.map(() => 0n);
  const isPoorer = (a: number, b: number, added = 0n): boolean =>
    (loads[a] + added) * weights[b] < (loads[b] + added) * weights[a];
  const poorest = (): number => piles.reduce((a, b) => (isPoorer(b, a) ? b : a));
  const pileOf: number[] = [];
  for (const value of values) {
    const pile = value >= 0n ? poorest() : piles.reduce((a, b) => (isPoorer(a, b, value) ? b : a));
    pileOf.push(pile);
    loads[pile] += value;
    if (bounds.meter.spend(80 * piles.length)) yield;
  }
  let split = splitting.offer(pileOf);

  const placesIn = (pile: number): number[] => [
    NO_ITEM,
    ...indices(values.length).filter((at) => pileOf[at] === pile),
  ];
  const valueAt = (place: number): bigint => (place === NO_ITEM ? 0n : values[place]);

  /** Makes the exchange that leaves the poorer of the two best off, if that beats the poor one now. */
  function* exchange(poor: number, other: number): Coroutine<boolean> {
    let [best, given, taken] = [loads[poor] * weights[other], NO_ITEM, NO_ITEM];
    const theirs = placesIn(other);
    for (const out of placesIn(poor)) {
      for (const into of theirs) {
        const gain = valueAt(into) - valueAt(out);
        if (gain <= 0n) continue;
        const [mine, rest] = [(loads[poor] + gain) * weights[other], (loads[other] - gain) * weights[poor]];
        if (mine > best && rest > best) [best, given, taken] = [mine < rest ? mine : rest, out, into];
      }
      if (bounds.meter.spend(80 * theirs.length + 10 * values.length)) yield;
    }
    const gain = valueAt(taken) - valueAt(given);
    if (given !== NO_ITEM) pileOf[given] = other;
    if (taken !== NO_ITEM) pileOf[taken] = poor;
    loads[poor] += gain;
    loads[other] -= gain;
    return gain > 0n;
  }

  for (let lifted = true; lifted && !bounds.decided;) {
    const poor = poorest();
    lifted = false;
    for (const other of piles) lifted ||= other !== poor && (yield* exchange(poor, other));
    if (lifted) split = splitting.offer(pileOf);
  }
  return split;
}
