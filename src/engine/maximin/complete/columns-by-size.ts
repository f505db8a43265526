import type { Meter, Work } from '../../anytime/work';
import { randomBelow, type Random } from '../../model/random';
import { Catalogue } from './column-pool';
import type { Stock } from './residual';

const BATCH = 500;
const STEP_EFFORT = 25;

/** Walks through the piles of one length that a stock can afford. It knows a good by its index among the free ones. */
class Lister {
  readonly catalogue: Catalogue;
  readonly count: number;
  steps = 0;
  /** Whether some pile of this length fell short, and might reach the target with more goods. */
  longerExist = false;
  private readonly places: Int32Array;
  private readonly weights: Float64Array;
  private readonly prices: Float64Array;
  /** The weight of the free goods before each one. */
  private readonly before: Float64Array;
  /** By depth: the place chosen, the weight and price before it, the first index that may follow, and the next to try. */
  private readonly pile: Int32Array;
  private readonly sums: Float64Array;
  private readonly costs: Float64Array;
  private readonly firsts: Int32Array;
  private readonly nexts: Int32Array;
  private depth = 0;
  private length = 0;

  constructor(
    private readonly stock: Stock,
    capacity: number,
  ) {
    this.catalogue = new Catalogue(capacity);
    const places = (this.places = new Int32Array(stock.freePlaces()));
    const count = (this.count = places.length);
    const numbers = (): Float64Array => new Float64Array(count + 1);
    const integers = (): Int32Array => new Int32Array(count + 1);
    [this.weights, this.prices, this.before, this.sums, this.costs] = [
      numbers(),
      numbers(),
      numbers(),
      numbers(),
      numbers(),
    ];
    [this.pile, this.firsts, this.nexts] = [integers(), integers(), integers()];
    for (let index = 0; index < count; index++) {
      this.weights[index] = stock.weights[places[index]];
      this.prices[index] = stock.prices[places[index]];
      this.before[index + 1] = this.before[index] + this.weights[index];
    }
  }

  begin(length: number): void {
    this.length = length;
    this.depth = this.nexts[0] = 0;
    this.longerExist = false;
  }

  /** Takes a batch of steps. */
  list(): 'done' | 'full' | 'more' {
    const { stock, places, weights, before, sums, costs, firsts, nexts, count } = this;
    const { need, sure } = stock.target;
    const stop = this.steps + BATCH;
    while (this.depth >= 0) {
      if (++this.steps > stop) return 'more';
      const { depth } = this;
      const left = this.length - depth;
      if (left === 1) {
        if (!this.finish()) return 'full';
        this.depth--;
        continue;
      }
      const index = nexts[depth]++;
      if (index + left > count || sums[depth] + before[index + left] - before[index] < need) {
        if (index + left < count && sums[depth] + before[count] - before[index] >= need)
          this.longerExist = true;
        this.depth--;
        continue;
      }
      if (index > firsts[depth] && stock.kinds[places[index]] !== places[index]) continue;
      const sum = sums[depth] + weights[index];
      const cost = costs[depth] + this.prices[index];
      // Even with the lightest goods to follow, it would be finished too soon, or be too heavy.
      if (sum + before[count] - before[count - left + 2] >= sure) continue;
      if (sum + before[count] - before[count - left + 1] > need + stock.slack) continue;
      if (cost + stock.pricing.cheapestPile(need - sum) > stock.pilePrice + stock.purse) continue;
      this.pile[depth] = places[index];
      sums[depth + 1] = sum;
      costs[depth + 1] = cost;
      firsts[depth + 1] = nexts[depth + 1] = index + 1;
      this.depth++;
    }
    return 'done';
  }

  /** Draws all but one good at random around the given one, and keeps the pile if the last makes it thrifty. */
  draw(length: number, anchor: number, random: Random): void {
    const { stock, places, weights, pile, nexts: drawn } = this;
    const { kinds, target, pileCount } = stock;
    const waste = Math.ceil((2 * stock.slack) / pileCount);
    let sum = 0;
    let cost = -stock.pilePrice;
    for (let member = 0; member < length; member++) {
      if (sum >= target.need) return;
      let index = anchor;
      if (member === length - 1) index = this.firstBelow(0, target.sure - sum) - 1;
      else if (member > 0) index = randomBelow(random, this.count);
      if (index < 0 || (sum += weights[index]) > target.sure + waste) return;
      cost += this.prices[index];
      let at = member;
      for (; at > 0 && drawn[at - 1] >= index; at--) {
        if (drawn[at - 1] === index) return;
        drawn[at] = drawn[at - 1];
      }
      drawn[at] = index;
    }
    if (cost * pileCount > 4 * stock.purse) return;
    for (let member = 0; member < length; member++) {
      const kind = kinds[places[drawn[member]]];
      pile[member] = member > 0 && kinds[pile[member - 1]] === kind ? pile[member - 1] + 1 : kind;
    }
    this.catalogue.add(pile, length, sum - target.need, cost);
  }

  /** Lists each way to finish the pile with one good. False if the catalogue is full. */
  private finish(): boolean {
    const { stock, places, weights, depth, count } = this;
    const { need } = stock.target;
    const first = this.firsts[depth];
    const sum = this.sums[depth];
    if (this.reaches(depth, sum)) return true;
    let index = this.firstBelow(first, need + stock.slack - sum + 1);
    for (; index < count; index++) {
      const place = (this.pile[depth] = places[index]);
      if (!this.reaches(depth + 1, sum + weights[index])) break;
      this.steps++;
      const overpay = this.costs[depth] + this.prices[index] - stock.pilePrice;
      if (overpay > stock.purse || (index > first && stock.kinds[place] !== place)) continue;
      if (!this.catalogue.add(this.pile, depth + 1, sum + weights[index] - need, overpay)) return false;
    }
    if (index + 1 < count) this.longerExist = true;
    return true;
  }

  private reaches(length: number, weight: number): boolean {
    const { ruler, target, goods } = this.stock;
    if (weight < target.need) return false;
    if (weight >= target.sure) return true;
    let value = 0n;
    for (let member = 0; member < length; member++) value += ruler.row[goods[this.pile[member]]];
    return value >= target.amount;
  }

  private firstBelow(from: number, weight: number): number {
    const { weights } = this;
    // Written without a branch on the comparison, which the processor could not predict.
    for (let span = this.count - from; span > 0; span >>= 1) {
      from += +(weights[from + (span >> 1)] >= weight) * (span - (span >> 1));
    }
    return from;
  }
}

/**
 * Every pile that the stock can afford, if they fit and take no more than so many steps to find. Otherwise the piles of
 * fewest goods, which leave the most freedom to later piles, and a sample of the rest.
 */
export function* listPiles(
  stock: Stock,
  capacity: number,
  steps: number,
  random: Random,
  meter: Meter,
): Work<Catalogue> {
  const lister = new Lister(stock, capacity);
  const { catalogue } = lister;
  let [length, size] = [0, 0];
  do {
    size = catalogue.size;
    lister.begin(++length);
    let state = lister.list();
    for (; state === 'more' && lister.steps <= steps; state = lister.list()) {
      if (meter.spend(BATCH * STEP_EFFORT)) yield;
    }
    catalogue.complete = state === 'done';
  } while (catalogue.complete && lister.longerExist);
  if (catalogue.complete) return catalogue;

  catalogue.size = size;
  const shortest = Math.max(2, length);
  const lengths = Math.min(3, Math.max(1, Math.ceil(lister.count / stock.pileCount) - shortest + 1));
  for (let draws = 0; draws < 4 * capacity && catalogue.size < capacity; draws += lister.count) {
    const drawnLength = shortest + ((draws / lister.count) % lengths);
    for (let anchor = 0; anchor < lister.count; anchor++) lister.draw(drawnLength, anchor, random);
    if (meter.spend(lister.count * drawnLength * STEP_EFFORT)) yield;
  }
  return catalogue;
}
