import { indices } from '../allocation';
import { Knapsack } from './knapsack';
import { Simplex, type Column } from './simplex';
import type { Split } from './split';
import type { Work } from './work';

/**
 * A whole-number price for each good, and the least that a pile which reaches a weight can cost. So many piles cost at
 * least so many times that; if all the goods together cost less, no such piles exist. Whatever they cost beyond it is
 * all that the piles can overpay between them. Any prices are sound, and equal goods are priced alike.
 */
export interface Prices {
  /** By good. */
  readonly of: readonly number[];
  readonly cheapestPile: (weight: number) => number;
}

/** These keep the two tables under 3 MB together. */
const MOST_CELLS = 500_000;
const MOST_ROWS = 300;

const PILE_PRICE = 2 ** 20;

/**
 * Looks for the prices that prove most, lowers the split's upper bound by them, and gives the last ones. They are the
 * duals of the linear program "make as many piles as possible, fractions allowed", solved by column generation. The
 * proof uses only the rounded prices and the knapsack, in whole numbers, so an error in the program costs only time.
 */
export function* findPrices(split: Split, amount: bigint): Work<Prices | null> {
  const { ruler, meter, goods, pileCount } = split;
  const top = ruler.target(split.high).need;
  // Rounding up once more keeps the knapsack small, and keeps every pile that reaches the target.
  const step = Math.ceil(top / Math.min(8000, Math.floor(MOST_CELLS / goods.length)));
  const coarse = (weight: number): number => Math.ceil(weight / step);
  const weights = goods.map((good) => coarse(Math.min(top, ruler.weights[good])));
  const kinds = [...new Set(weights)];
  if (kinds.length > MOST_ROWS || goods.length > 1000) return null;
  const kindAt = weights.map((weight) => kinds.indexOf(weight));
  const firsts = kinds.map((weight) => weights.indexOf(weight));
  const supplies = firsts.map((first, kind) => (firsts[kind + 1] ?? goods.length) - first);

  // A good can stand in for a lesser one. Saying so keeps the duals in order, and saves many rounds.
  const standIns = indices(kinds.length - 1).map((kind): Column => ({
    gain: 0,
    takes: [kind],
    gives: kind + 1,
  }));
  const simplex = new Simplex(supplies, standIns);
  const knapsack = new Knapsack(weights, coarse(top));
  const goal = (): number => coarse(ruler.target(amount < split.high ? amount : split.high).need);

  /** How many piles the goods can pay for at these prices. */
  const appraise = (byKind: readonly number[]): { prices: number[]; piles: number; goal: number } => {
    const prices = kindAt.map((kind) => Math.round(PILE_PRICE * Math.min(1, Math.max(0, byKind[kind] || 0))));
    const total = prices.reduce((sum, price) => sum + price);
    knapsack.reprice(prices);
    let reachable = coarse(ruler.target(split.high).need);
    while (total < pileCount * knapsack.cheapest(reachable)) reachable--;
    split.limit(ruler.most(reachable * step));
    return { prices, piles: total / knapsack.cheapest(goal()), goal: goal() };
  };

  let centre = kinds.map((weight) => weight / goal());
  let best = appraise(centre);
  for (let round = 0, pull = 0; split.open && round < 2000; round++) {
    const columns = firsts.flatMap((first): Column[] => {
      const pile = knapsack.pileFrom(first, goal());
      return pile ? [{ gain: 1, takes: pile.map((place) => kindAt[place]) }] : [];
    });
    const useful = columns.filter((column) => simplex.profit(column) > 1e-5);
    if (useful.length === 0 && pull === 0) break;
    simplex.add(useful);
    for (let pivots = 0; pivots < 20 * kinds.length && simplex.pivot(); pivots++) {
      if (meter.spend(simplex.pivotEffort)) yield;
    }
    if (
      best.goal === goal() &&
      simplex.gain >= pileCount &&
      best.piles - simplex.gain <= (simplex.gain - pileCount) / 4
    )
      break;
    // Duals swing widely from round to round; pulling them towards the best so far steadies them.
    pull = useful.length === 0 ? 0 : 0.6;
    const mixed = centre.map((price, kind) => pull * price + (1 - pull) * simplex.duals[kind]);
    const appraisal = appraise(mixed);
    if (appraisal.piles < best.piles || appraisal.goal < best.goal) [best, centre] = [appraisal, mixed];
    if (meter.spend(goods.length * (coarse(top) + 3 * goods.length))) yield;
  }

  knapsack.reprice(best.prices);
  const cheapest = Int32Array.from(indices(coarse(top) + 1), (weight) => knapsack.cheapest(weight));
  const of = ruler.weights.map(() => 0);
  goods.forEach((good, place) => (of[good] = best.prices[place]));
  return { of, cheapestPile: (weight) => (weight <= 0 ? 0 : cheapest[coarse(weight)]) };
}
