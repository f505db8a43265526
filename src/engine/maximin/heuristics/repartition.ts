// Local search by pairwise repartitioning. It pools the poorest pile with another and divides them afresh by
// Horowitz–Sahni. A division that is only as good as the old one is taken too, which passes a shortfall from pile to
// pile until it meets a surplus.
//
// Needs a partition to start from, into two piles or more.
// Ensures only better lower bounds. It ends when the bounds meet.
// Sound because each partition is offered to the problem, which values it exactly.

import type { Coroutine } from '../../anytime/anytime';
import { randomBelow, type Random } from '../../model/random';
import type { Partitioning } from '../problem/partitioning';
import { HorowitzSahni } from './horowitz-sahni';

/** Every other move goes to the richest of this many piles drawn at random. */
const DRAWS = 10;
/** Idle moves, for each pile, between two that may make things worse. */
const KICK_INTERVAL = 100;
/** How many goods a move pools: more as the idle moves, for each pile, pass these marks. */
const FEW_POOLED = 10;
const MORE_POOLED = 14;
const MAX_POOLED = 18;
const IDLE_FOR_MORE = 4;
const IDLE_FOR_MAX = 40;

class Repartitioner {
  private readonly sums: Float64Array;
  private readonly pooled = new Int32Array(MAX_POOLED);
  private readonly weights = new Float64Array(MAX_POOLED);
  private readonly twoWay = new HorowitzSahni(MAX_POOLED);
  private record = -Infinity;
  /** Moves since the record last rose. */
  private idle = 0;

  constructor(
    private readonly problem: Partitioning,
    private readonly piles: number[][],
    private readonly random: Random,
  ) {
    this.sums = Float64Array.from(piles, (pile) => problem.scaled.weight(pile));
  }

  /** Gives the effort that it took. */
  move(): number {
    const { problem, sums } = this;
    const { pileCount } = problem;
    const poorest = this.poorest();
    if (sums[poorest] > this.record) {
      this.record = sums[poorest];
      this.idle = 0;
      if (this.record >= problem.target.demand) problem.offer(this.piles);
    }
    const idle = ++this.idle;
    let maxPooled = idle < IDLE_FOR_MORE * pileCount ? FEW_POOLED : MORE_POOLED;
    if (idle >= IDLE_FOR_MAX * pileCount) maxPooled = MAX_POOLED;
    let partner = this.other(poorest);
    for (let draw = 1; draw < (idle & 1 ? DRAWS : 1); draw++) {
      const rival = this.other(poorest);
      if (sums[rival] > sums[partner]) partner = rival;
    }
    let effort = 2 * pileCount + this.repartition(poorest, partner, maxPooled, sums[poorest]);
    if (idle > pileCount) {
      // Other pairs are repartitioned where that does no harm, and once in a while regardless.
      const kick = idle % (KICK_INTERVAL * pileCount) === 0;
      const third = kick ? poorest : this.other(partner);
      const minWeight = kick ? -Infinity : Math.min(sums[partner], sums[third], this.record + 1);
      if (third !== partner) effort += this.repartition(partner, third, maxPooled, minWeight);
    }
    return effort;
  }

  /** Ties are broken at random, so that a pile that cannot improve blocks no other. */
  private poorest(): number {
    const { sums } = this;
    let found = randomBelow(this.random, sums.length);
    const first = found;
    for (let pile = first + 1; pile < sums.length; pile++) if (sums[pile] < sums[found]) found = pile;
    for (let pile = 0; pile < first; pile++) if (sums[pile] < sums[found]) found = pile;
    return found;
  }

  private other(pile: number): number {
    const drawn = randomBelow(this.random, this.sums.length - 1);
    return drawn < pile ? drawn : drawn + 1;
  }

  /** Moves `count` of the pile's goods, at random, to its end, copies them into the pool, and gives their weight. */
  private draw(pile: number[], count: number, into: number): number {
    let sum = 0;
    for (let drawn = 0; drawn < count; drawn++) {
      const last = pile.length - 1 - drawn;
      const place = count === pile.length ? last : randomBelow(this.random, last + 1);
      const good = pile[place];
      pile[place] = pile[last];
      pile[last] = this.pooled[into + drawn] = good;
      sum += this.weights[into + drawn] = this.problem.scaled.weights[good];
    }
    return sum;
  }

  /** Takes the best new division of up to `maxPooled` of the two piles' goods, unless a pile falls below `minWeight`. */
  private repartition(a: number, b: number, maxPooled: number, minWeight: number): number {
    const { sums, weights } = this;
    const first = this.piles[a];
    const second = this.piles[b];
    const count = Math.min(maxPooled, first.length + second.length);
    const fromFirst = Math.min(first.length, Math.max(count >> 1, count - second.length));
    let sum = sums[a] - this.draw(first, fromFirst, 0);
    this.draw(second, count - fromFirst, fromFirst);
    const total = sums[a] + sums[b];
    const mask = this.twoWay.nearest(weights, count, total / 2 - sum, (1 << fromFirst) - 1);
    for (let place = 0; place < count; place++) sum += ((mask >> place) & 1) * weights[place];
    if (Math.min(sum, total - sum) >= minWeight) {
      for (let place = 0; place < count; place++) (place < fromFirst ? first : second).pop();
      for (let place = 0; place < count; place++)
        (mask & (1 << place) ? first : second).push(this.pooled[place]);
      sums[a] = sum;
      sums[b] = total - sum;
    }
    return 150 + 20 * count + 16 * (1 << (count >> 1));
  }
}

export function* repartitionPairs(problem: Partitioning, piles: number[][], random: Random): Coroutine {
  const repartitioner = new Repartitioner(problem, piles, random);
  while (problem.open) if (problem.meter.spend(repartitioner.move())) yield;
}
