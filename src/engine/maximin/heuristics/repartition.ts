import type { Work } from '../../anytime/work';
import { randomBelow, type Random } from '../../model/random';
import type { Split } from '../problem/partitioning';
import { Halver } from './horowitz-sahni';

/** Every other move goes to the richest of this many piles drawn at random. */
const DRAWS = 10;
/** Idle moves, for each pile, between two that may make things worse. */
const KICK = 100;
const MOST_POOLED = 18;

/** Each good in turn, best first, goes to the poorest pile. */
export function dealGreedily({ ruler, goods, pileCount }: Split): number[][] {
  const piles: number[][] = [];
  const sums: number[] = [];
  for (let pile = 0; pile < pileCount; pile++) {
    piles.push([]);
    sums.push(0);
  }
  for (const good of goods) {
    let poorest = 0;
    for (let pile = 1; pile < pileCount; pile++) if (sums[pile] < sums[poorest]) poorest = pile;
    piles[poorest].push(good);
    sums[poorest] += ruler.weights[good];
  }
  return piles;
}

/**
 * Pools the poorest pile with another and splits them afresh, again and again. A split that is only as good as the old
 * one is taken too, which passes a shortfall from pile to pile until it meets a surplus.
 */
class Balancer {
  private readonly sums: Float64Array;
  private readonly pooled = new Int32Array(MOST_POOLED);
  private readonly weights = new Float64Array(MOST_POOLED);
  private readonly halver = new Halver(MOST_POOLED);
  private record = -1;
  /** Moves since the record last rose. */
  private idle = 0;

  constructor(
    private readonly split: Split,
    private readonly piles: number[][],
    private readonly random: Random,
  ) {
    this.sums = Float64Array.from(piles, (pile) => split.ruler.weight(pile));
  }

  /** Gives the effort that it took. */
  move(): number {
    const { split, sums } = this;
    const { pileCount } = split;
    const poorest = this.poorest();
    if (sums[poorest] > this.record) {
      this.record = sums[poorest];
      this.idle = 0;
      if (this.record >= split.target.need) split.offer(this.piles);
    }
    const idle = ++this.idle;
    const most = idle < 4 * pileCount ? 10 : idle < 40 * pileCount ? 14 : MOST_POOLED;
    let partner = this.other(poorest);
    for (let draw = 1; draw < (idle & 1 ? DRAWS : 1); draw++) {
      const rival = this.other(poorest);
      if (sums[rival] > sums[partner]) partner = rival;
    }
    let effort = 2 * pileCount + this.resplit(poorest, partner, most, sums[poorest]);
    if (idle > pileCount) {
      // Other piles are stirred where that does no harm, and once in a while regardless.
      const kick = idle % (KICK * pileCount) === 0;
      const stirred = kick ? poorest : this.other(partner);
      const least = kick ? 0 : Math.min(sums[partner], sums[stirred], this.record + 1);
      if (stirred !== partner) effort += this.resplit(partner, stirred, most, least);
    }
    return effort;
  }

  /** Ties go round, so that one stubborn pile holds up no other. */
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

  /** Moves so many of the pile's goods, at random, to its end, copies them into the pool, and gives their weight. */
  private draw(pile: number[], count: number, into: number): number {
    let sum = 0;
    for (let drawn = 0; drawn < count; drawn++) {
      const last = pile.length - 1 - drawn;
      const place = count === pile.length ? last : randomBelow(this.random, last + 1);
      const good = pile[place];
      pile[place] = pile[last];
      pile[last] = this.pooled[into + drawn] = good;
      sum += this.weights[into + drawn] = this.split.ruler.weights[good];
    }
    return sum;
  }

  /** Takes the best new split of up to `most` of the two piles' goods, if the poorer pile then weighs `least`. */
  private resplit(a: number, b: number, most: number, least: number): number {
    const { sums, weights } = this;
    const first = this.piles[a];
    const second = this.piles[b];
    const count = Math.min(most, first.length + second.length);
    const fromFirst = Math.min(first.length, Math.max(count >> 1, count - second.length));
    let sum = sums[a] - this.draw(first, fromFirst, 0);
    this.draw(second, count - fromFirst, fromFirst);
    const total = sums[a] + sums[b];
    const mask = this.halver.nearest(weights, count, total / 2 - sum, (1 << fromFirst) - 1);
    for (let place = 0; place < count; place++) sum += ((mask >> place) & 1) * weights[place];
    if (Math.min(sum, total - sum) >= least) {
      for (let place = 0; place < count; place++) (place < fromFirst ? first : second).pop();
      for (let place = 0; place < count; place++)
        (mask & (1 << place) ? first : second).push(this.pooled[place]);
      sums[a] = sum;
      sums[b] = total - sum;
    }
    return 150 + 20 * count + 16 * (1 << (count >> 1));
  }
}

/** Local search from these piles. It proves nothing, so it ends only when the split is settled. */
export function* balancePiles(split: Split, piles: number[][], random: Random): Work {
  const balancer = new Balancer(split, piles, random);
  while (split.open) if (split.meter.spend(balancer.move())) yield;
}
