// Depth-first enumeration of the bundles for one node's agent.
//
// Needs a bound for the node, which may tighten between calls.
// Ensures every bundle that the bound admits, once. Of goods that all agents value alike, she only ever takes the
// first few.
// Sound because a partial bundle is dropped only if the bound refuses the most that its completions could give.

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
  /** Three to a place: the sums from there on of `own`, of `others` and of the larger of the two. */
  private readonly ahead: number[];
  /** Three to a place: the weighted values of the goods taken and left before it, and how many were taken. */
  private readonly behind: number[];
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
      let top = 0;
      for (let later = 1; later < agents.length; later++)
        top = Math.max(top, multipliers[agents[later]] * estimates[agents[later]][good]);
      return top;
    }));
    const ahead = (this.ahead = Array<number>(3 * goods.length + 3).fill(0));
    for (let place = goods.length - 1; place >= 0; place--) {
      ahead[3 * place] = ahead[3 * place + 3] + own[place];
      ahead[3 * place + 1] = ahead[3 * place + 4] + others[place];
      ahead[3 * place + 2] = ahead[3 * place + 5] + Math.max(own[place], others[place]);
    }
    this.behind = ahead.slice().fill(0);
    this.tried = goods.map(() => 0);
    this.taken = goods.map(() => false);
  }

  /** Looks for the next bundle for a short while, and says whether it found one.  */
  advance({ admits, mostGoods, mayIdle }: NodeBound): boolean {
    const { goods, own, others, ahead, behind, tried, taken, shortcuts } = this;
    let { place } = this;
    let [steps, found] = [0, false];
    for (; steps < STEPS && place >= 0 && !found; steps++) {
      if (place === goods.length) {
        found = behind[3 * place + 2] > 0 || !mayIdle;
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
        if (behind[at + 2] >= mostGoods || (shortcuts.skipsZeros && own[place] === 0)) continue;
        if (place > 0 && !taken[place - 1] && this.twins[goods[place]] === goods[place - 1]) continue;
      } else if (place === 0 && shortcuts.takesFirst && own[0] > 0) continue;
      const mine = (behind[at + 3] = behind[at] + (take ? own[place] : 0));
      const theirs = (behind[at + 4] = behind[at + 1] + (take ? 0 : others[place]));
      const count = (behind[at + 5] = behind[at + 2] + (take ? 1 : 0));
      const full = count >= mostGoods;
      const both = mine + theirs + ahead[full ? at + 4 : at + 5];
      if (admits(full ? mine : mine + ahead[at + 3], theirs + ahead[at + 4], both)) place++;
    }
    this.place = place;
    this.effort = 15 * steps;
    if (place < 0 && !found) {
      // The empty bundle comes last, and only once.
      this.exhausted = true;
      taken.fill(false);
      found = mayIdle;
    }
    if (found) {
      this.bundle = [];
      this.rest = [];
      for (let at = 0; at < goods.length; at++) (taken[at] ? this.bundle : this.rest).push(goods[at]);
    }
    return found;
  }
}
