import { randomBelow, type Random } from '../random';
import type { Stock } from './stock';
import type { Meter, Work } from './work';

/** Piles that could be made from a stock. Each reaches the target, and would not without its least good. */
export class Catalogue {
  /** Pile p holds the places `members[starts[p]]` up to, but not including, `members[starts[p + 1]]`. */
  readonly members: number[] = [];
  readonly starts = [0];
  /** Each pile's weight beyond the target, and its price beyond the cheapest pile's. */
  readonly wastes: number[] = [];
  readonly overpays: number[] = [];
  /** Whether every pile that the stock can afford is here. Only then does a failed search prove anything. */
  complete = true;

  get size(): number {
    return this.wastes.length;
  }

  holds(pile: number, place: number): boolean {
    for (let member = this.starts[pile]; member < this.starts[pile + 1]; member++) {
      if (this.members[member] === place) return true;
    }
    return false;
  }

  add(pile: readonly number[], length: number, waste: number, overpay: number): void {
    for (let member = 0; member < length; member++) this.members.push(pile[member]);
    this.starts.push(this.members.length);
    this.wastes.push(waste);
    this.overpays.push(overpay);
  }

  truncate(size: number): void {
    this.members.length = this.starts[size];
    this.starts.length = size + 1;
    this.wastes.length = this.overpays.length = size;
    this.complete = false;
  }
}

class Lister {
  readonly catalogue = new Catalogue();
  private readonly stock: Stock;
  private readonly places: number[];
  private readonly weights: number[];
  /** The weight of the free goods before each one. */
  private readonly before = [0];
  private readonly pile: number[] = [];
  steps = 0;
  /** Whether some pile was too short to reach the target, and might with more goods. */
  longerExist = false;

  constructor(stock: Stock) {
    this.stock = stock;
    this.places = stock.freePlaces();
    this.weights = this.places.map((place) => stock.weights[place]);
    this.weights.forEach((weight, index) => this.before.push(this.before[index] + weight));
  }

  /** Lists the piles of exactly this many goods, or stops at either limit and says so. */
  *listAll(length: number, mostPiles: number, mostSteps: number, meter: Meter): Work<boolean> {
    const { stock, places, weights, before, pile } = this;
    const { need, sure } = stock.target;
    const [heaviest, dearest] = [need + stock.slack, stock.pilePrice + stock.purse];
    const count = places.length;
    const [sums, costs, firsts, nexts] = [[0], [0], [0], [0]];
    this.longerExist = false;
    for (let depth = 0; depth >= 0;) {
      if (++this.steps % 256 === 0) {
        if (this.steps > mostSteps || this.catalogue.size > mostPiles) return false;
        if (meter.spend(256 * 20)) yield;
      }
      const left = length - depth;
      if (left === 1) {
        this.finish(depth, firsts[depth], sums[depth], costs[depth], heaviest, dearest);
        depth--;
        continue;
      }
      const index = nexts[depth]++;
      if (index + left > count || sums[depth] + before[index + left] - before[index] < need) {
        if (index + left < count && sums[depth] + before[count] - before[index] >= need)
          this.longerExist = true;
        depth--;
        continue;
      }
      if (index > firsts[depth] && stock.kinds[places[index]] !== places[index]) continue;
      const sum = sums[depth] + weights[index];
      const cost = costs[depth] + stock.prices[places[index]];
      // Even with the lightest goods to follow, it would be finished too soon or too heavy.
      if (sum + before[count] - before[count - left + 2] >= sure) continue;
      if (sum + before[count] - before[count - left + 1] > heaviest) continue;
      if (cost + stock.pricing.cheapestPile(need - sum) > dearest) continue;
      pile[depth++] = places[index];
      sums[depth] = sum;
      costs[depth] = cost;
      firsts[depth] = nexts[depth] = index + 1;
    }
    return true;
  }

  /** Adds thrifty piles of this many goods at random, with each good in turn as a member. */
  *sample(length: number, piles: number, random: Random, meter: Meter): Work {
    const { stock, places, weights, pile, catalogue } = this;
    const part = Math.min(1, 2 / stock.pileCount);
    const heaviest = stock.target.need + Math.ceil(stock.slack * part);
    const dearest = stock.pilePrice + stock.purse * Math.min(1, 2 * part);
    const goal = catalogue.size + piles;
    for (let attempt = 0; attempt < 8 * piles && catalogue.size < goal; attempt++) {
      if (meter.spend(30 * length)) yield;
      const drawn = [attempt % places.length];
      while (drawn.length < length - 1) drawn.push(randomBelow(random, places.length));
      let sum = 0;
      for (const index of drawn) sum += weights[index];
      if (sum >= stock.target.need) continue;
      const last = this.firstBelow(0, stock.target.sure - sum) - 1;
      if (last < 0 || sum + weights[last] > heaviest) continue;
      drawn.push(last);
      drawn.sort((a, b) => a - b);
      if (drawn.some((index, member) => index === drawn[member - 1])) continue;
      let cost = 0;
      drawn.forEach((index, member) => {
        const kind = stock.kinds[places[index]];
        pile[member] = member > 0 && stock.kinds[pile[member - 1]] === kind ? pile[member - 1] + 1 : kind;
        cost += stock.prices[kind];
      });
      if (cost <= dearest)
        catalogue.add(pile, length, sum + weights[last] - stock.target.need, cost - stock.pilePrice);
    }
  }

  /** Lists each way to finish the pile with one good, from `first` on. */
  private finish(
    depth: number,
    first: number,
    sum: number,
    cost: number,
    heaviest: number,
    dearest: number,
  ): void {
    const { stock, places, weights, pile } = this;
    const { need } = stock.target;
    if (depth > 0 && this.reaches(depth, sum)) return;
    let index = this.firstBelow(first, heaviest - sum + 1);
    for (; index < places.length; index++) {
      this.steps++;
      const place = (pile[depth] = places[index]);
      if (!this.reaches(depth + 1, sum + weights[index])) break;
      if ((index > first && stock.kinds[place] !== place) || cost + stock.prices[place] > dearest) continue;
      this.catalogue.add(
        pile,
        depth + 1,
        sum + weights[index] - need,
        cost + stock.prices[place] - stock.pilePrice,
      );
    }
    if (index + 1 < places.length) this.longerExist = true;
  }

  private reaches(length: number, weight: number): boolean {
    const { ruler, target, goods } = this.stock;
    if (weight < target.need || weight >= target.sure) return weight >= target.need;
    return ruler.value(this.pile.slice(0, length).map((place) => goods[place])) >= target.amount;
  }

  private firstBelow(from: number, weight: number): number {
    let to = this.weights.length;
    while (from < to) {
      const middle = (from + to) >> 1;
      if (this.weights[middle] < weight) to = middle;
      else from = middle + 1;
    }
    return from;
  }
}

/**
 * Every pile that the stock can afford, if there are not many more than `most`. Otherwise the piles of fewest goods,
 * which leave the most freedom to later piles, and a sample of the rest.
 */
export function* listPiles(stock: Stock, most: number, random: Random, meter: Meter): Work<Catalogue> {
  const lister = new Lister(stock);
  const { catalogue } = lister;
  for (let length = 1; length === 1 || lister.longerExist; length++) {
    const { size } = catalogue;
    if (yield* lister.listAll(length, most, 40 * most, meter)) continue;
    catalogue.truncate(size);
    const usual = Math.ceil(stock.freePlaces().length / stock.pileCount);
    const longest = Math.min(length + 2, Math.max(length, usual));
    for (let sampled = Math.max(2, length); sampled <= longest; sampled++) {
      yield* lister.sample(sampled, Math.max(most / 4, most - size) / (longest - length + 1), random, meter);
    }
    break;
  }
  return catalogue;
}
