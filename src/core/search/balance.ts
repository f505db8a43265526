import { randomBelow, type Random } from '../random';
import { nearestSubset } from './halves';
import type { Split } from './split';
import type { Work } from './work';

function lightest(sums: readonly number[]): number {
  let found = 0;
  for (let pile = 1; pile < sums.length; pile++) if (sums[pile] < sums[found]) found = pile;
  return found;
}

/** Each good in turn, best first, goes to the poorest pile. */
export function dealGreedily({ ruler, goods, pileCount }: Split): number[][] {
  const piles: number[][] = [];
  const sums: number[] = [];
  for (let pile = 0; pile < pileCount; pile++) {
    piles.push([]);
    sums.push(0);
  }
  for (const good of goods) {
    const pile = lightest(sums);
    piles[pile].push(good);
    sums[pile] += ruler.weights[good];
  }
  return piles;
}

/**
 * Local search that never ends: it pools the poorest pile with another and splits them afresh. A split that is only as
 * good as the old one is taken too, which passes a shortfall from pile to pile until it meets a surplus.
 */
export function* balancePiles(split: Split, piles: number[][], random: Random): Work {
  const { ruler, meter, pileCount } = split;
  const sums = piles.map((pile) => ruler.weight(pile));
  const pooled: number[] = [];
  const weights: number[] = [];

  /** Takes the best new split of up to `most` of the two piles' goods, if the poorer pile then weighs `least`. */
  function resplit(a: number, b: number, most: number, least: number): number {
    const [first, second] = [piles[a], piles[b]];
    const count = Math.min(most, first.length + second.length);
    const fromFirst = Math.min(first.length, Math.max(count >> 1, count - second.length));
    let kept = sums[a];
    for (let place = 0; place < count; place++) {
      const pile = place < fromFirst ? first : second;
      const last = pile.length - 1 - (place < fromFirst ? place : place - fromFirst);
      const drawn = randomBelow(random, last + 1);
      pooled[place] = pile[drawn];
      pile[drawn] = pile[last];
      pile[last] = pooled[place];
      weights[place] = ruler.weights[pooled[place]];
      if (place < fromFirst) kept -= weights[place];
    }
    const total = sums[a] + sums[b];
    const same = (1 << fromFirst) - 1;
    const mask = nearestSubset(weights, count, total / 2 - kept, same, same ^ ((1 << count) - 1));
    let sum = kept;
    for (let place = 0; place < count; place++) if (mask & (1 << place)) sum += weights[place];
    if (Math.min(sum, total - sum) >= least) {
      first.length -= fromFirst;
      second.length -= count - fromFirst;
      for (let place = 0; place < count; place++) (mask & (1 << place) ? first : second).push(pooled[place]);
      sums[a] = sum;
      sums[b] = total - sum;
    }
    return 150 + 30 * count + 25 * 2 ** (count / 2);
  }

  const another = (pile: number): number => (pile + 1 + randomBelow(random, pileCount - 1)) % pileCount;
  let record = -1;
  for (let idle = 0; split.open; idle++) {
    const poorest = lightest(sums);
    if (sums[poorest] > record) {
      record = sums[poorest];
      idle = 0;
      if (record >= split.target.need) split.offer(piles);
    }
    const most = idle < 2 * pileCount ? 10 : idle < 20 * pileCount ? 14 : 18;
    let [partner, rival] = [another(poorest), another(poorest)];
    if (sums[rival] > sums[partner]) [partner, rival] = [rival, partner];
    let effort = 2 * pileCount + resplit(poorest, partner, most, sums[poorest]);
    if (idle > pileCount) {
      const floor = Math.min(sums[lightest(sums)], record);
      effort += resplit(rival, another(rival), most, idle % (8 * pileCount) === 0 ? 0 : floor);
    }
    if (meter.spend(effort)) yield;
  }
}
