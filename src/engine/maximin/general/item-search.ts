// Branch and bound, one item at a time: Korf's complete greedy algorithm with weights and signs.
//
// Needs additive values.
// Ensures true once it or another search has reached the target, and false if no split does.
// Sound because only goods fill what piles lack, a chore needs a pile with room for it once the goods are placed, and
// piles that lack the same are interchangeable.

import type { Coroutine } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import { compareIntegers } from '../../model/rational';
import { prefixSums } from '../../model/sums';
import type { Splitting } from './splitting';

/** Entry p is the sum of the amounts from place p on. */
const suffixSums = (amounts: readonly bigint[]): bigint[] => prefixSums(amounts.toReversed()).reverse();

export function* reachTargetByItems(splitting: Splitting): Coroutine<boolean> {
  const { values, bounds } = splitting;
  const { target } = bounds;
  const deficits = splitting.demandsAt(target);
  const goodsLeft = suffixSums(values.map((value) => (value > 0n ? value : 0n)));
  const costLeft = suffixSums(values.map((value) => (value < 0n ? -value : 0n)));
  const lightestChore = values.findLast((value) => value < 0n) ?? 0n;

  function mayReach(place: number): boolean {
    let [totalDeficit, room] = [0n, 0n];
    for (const deficit of deficits) {
      if (deficit > 0n) totalDeficit += deficit;
      else if (goodsLeft[place] > 0n || deficit <= lightestChore) room -= deficit;
    }
    return totalDeficit <= goodsLeft[place] && room + goodsLeft[place] - totalDeficit >= costLeft[place];
  }

  /** The one to try first comes last: the neediest for a good, and the roomiest for a chore. */
  function pilesFor(place: number): number[] {
    const sign = values[place] < 0n ? -1 : 1;
    const piles = indices(deficits.length).sort((a, b) => sign * compareIntegers(deficits[a], deficits[b]));
    if (values[place] === 0n) return piles.slice(-1);
    return piles.filter((pile, at) => at === 0 || deficits[pile] !== deficits[piles[at - 1]]);
  }

  const pileOf: number[] = [];
  const untried: number[][] = [];
  for (;;) {
    if (bounds.meter.spend(200 + 120 * deficits.length)) yield;
    if (target !== bounds.target) return true;
    const open = mayReach(pileOf.length);
    if (open && pileOf.length === values.length) {
      splitting.offer(pileOf);
      return true;
    }
    untried[pileOf.length] = open ? pilesFor(pileOf.length) : [];
    let pile: number | undefined;
    while ((pile = untried[pileOf.length].pop()) === undefined) {
      const undone = pileOf.pop();
      if (undone === undefined) return false;
      deficits[undone] += values[pileOf.length];
    }
    deficits[pile] -= values[pileOf.length];
    pileOf.push(pile);
  }
}
