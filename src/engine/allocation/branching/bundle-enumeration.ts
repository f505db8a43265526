// Depth-first enumeration of the bundles for one node's agent.
//
// Needs a bound for the node, which may tighten between calls.
// Ensures every bundle that the bound admits, once. Of goods that all agents value alike, she takes a prefix.
// Sound because a partial bundle is dropped only if the bound rejects an upper bound on all its completions.

import type { GoodOrder, NodeBound, SearchNode } from './node-bound';

interface Shortcuts {
  /** She never takes a good that she values at 0. Sound when only the agents' own values count. */
  readonly skipsZeros: boolean;
  /** She takes the first free good. Sound when she could trade places with any later agent. */
  readonly takesFirst: boolean;
}

const STEPS = 400;

export class BundleEnumerator {
  /** The latest bundle, and the goods that it leaves. */
  bundle: number[] = [];
  rest: number[] = [];
  /** Roughly the nanoseconds that the latest call took. */
  effort = 0;
  exhausted = false;
  private readonly goods: readonly number[];
  private readonly twins: readonly number[];
  /** By place: the good's weighted value to her, and the highest to a later agent. */
  private readonly own: number[];
  private readonly others: number[];
  /** Three entries a place: the sums of `own`, of `others` and of max(own, others), from that place on. */
  private readonly suffixSums: number[];
  /** Three entries a place, over earlier goods: `own` of those taken, `others` of those left, and the number taken. */
  private readonly prefixSums: number[];
  /** By place: how many of the two choices were tried, and whether the latest was to take the good. */
  private readonly tried: number[];
  private readonly taken: boolean[];
  private place = 0;

  constructor(
    { estimates, twins }: GoodOrder,
    { agents, goods, multipliers }: SearchNode,
    private readonly shortcuts: Shortcuts,
  ) {
    this.goods = goods;
    this.twins = twins;
    const own = (this.own = goods.map((good) => multipliers[agents[0]] * estimates[agents[0]][good]));
    const others = (this.others = goods.map((good) => {
      let max = 0;
      for (let later = 1; later < agents.length; later++)
        max = Math.max(max, multipliers[agents[later]] * estimates[agents[later]][good]);
      return max;
    }));
    const suffixSums = (this.suffixSums = Array<number>(3 * goods.length + 3).fill(0));
    for (let place = goods.length - 1; place >= 0; place--) {
      suffixSums[3 * place] = suffixSums[3 * place + 3] + own[place];
      suffixSums[3 * place + 1] = suffixSums[3 * place + 4] + others[place];
      suffixSums[3 * place + 2] = suffixSums[3 * place + 5] + Math.max(own[place], others[place]);
    }
    this.prefixSums = suffixSums.slice().fill(0);
    this.tried = goods.map(() => 0);
    this.taken = goods.map(() => false);
  }

  /** Searches for up to `STEPS` steps. True if it found the next bundle. */
  advance({ admits, maxGoods, allowsEmpty }: NodeBound): boolean {
    const { goods, own, others, suffixSums, prefixSums, tried, taken, shortcuts } = this;
    let { place } = this;
    let [steps, found] = [0, false];
    for (; steps < STEPS && place >= 0 && !found; steps++) {
      if (place === goods.length) {
        found = prefixSums[3 * place + 2] > 0 || !allowsEmpty;
        place--;
        continue;
      }
      if (tried[place] === 2) {
        tried[place--] = 0;
        continue;
      }
      const take = (taken[place] = own[place] > others[place] === (tried[place]++ === 0));
      const at = 3 * place;
      if (take) {
        if (prefixSums[at + 2] >= maxGoods || (shortcuts.skipsZeros && own[place] === 0)) continue;
        if (place > 0 && !taken[place - 1] && this.twins[goods[place]] === goods[place - 1]) continue;
      } else if (place === 0 && shortcuts.takesFirst && own[0] > 0) continue;
      const mine = (prefixSums[at + 3] = prefixSums[at] + (take ? own[place] : 0));
      const theirs = (prefixSums[at + 4] = prefixSums[at + 1] + (take ? 0 : others[place]));
      const count = (prefixSums[at + 5] = prefixSums[at + 2] + (take ? 1 : 0));
      const full = count >= maxGoods;
      const both = mine + theirs + suffixSums[full ? at + 4 : at + 5];
      if (admits(full ? mine : mine + suffixSums[at + 3], theirs + suffixSums[at + 4], both)) place++;
    }
    this.place = place;
    this.effort = 15 * steps;
    if (place < 0 && !found) {
      // The empty bundle comes last, and only once.
      this.exhausted = true;
      taken.fill(false);
      found = allowsEmpty;
    }
    if (found) {
      this.bundle = [];
      this.rest = [];
      for (let at = 0; at < goods.length; at++) (taken[at] ? this.bundle : this.rest).push(goods[at]);
    }
    return found;
  }
}
