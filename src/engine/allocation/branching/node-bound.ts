import type { Coroutine } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import { sumOf } from '../../model/sums';
import { MARGIN, type Estimates, type SearchContext } from './context';

/** The goods, arranged for a complete search. */
export interface GoodOrder {
  readonly estimates: Estimates;
  /** All goods, by falling total of their normalised values. */
  readonly goods: readonly number[];
  /** By good: the good just before it if every agent values the two alike, else −1. */
  readonly twins: readonly number[];
  /** By agent: all goods, her best first. */
  readonly rankings: readonly (readonly number[])[];
}

export function* orderGoods({ valuations, estimates, meter }: SearchContext): Coroutine<GoodOrder> {
  const { units, goodCount } = valuations;
  const sizes = indices(goodCount).fill(0);
  const rankings: number[][] = [];
  for (const [agent, row] of estimates.entries()) {
    // The uneven factors keep goods apart that are not twins, so that twins end up side by side.
    const factor = (1 + 1e-3 * Math.sqrt(agent)) / (sumOf(row) || 1);
    row.forEach((value, good) => (sizes[good] += value * factor));
    rankings.push(indices(goodCount).sort((a, b) => row[b] - row[a]));
    if (meter.spend(150 * goodCount)) yield;
  }
  const goods = indices(goodCount).sort((a, b) => sizes[b] - sizes[a]);
  const twins = sizes.fill(-1);
  for (let place = 1; place < goodCount; place++) {
    const [before, good] = [goods[place - 1], goods[place]];
    if (units.every((row) => row[before] === row[good])) twins[good] = before;
  }
  return { estimates, goods, twins, rankings };
}

/** A node of a complete search, which fixes one agent's whole bundle at a time. */
export interface SearchNode {
  /** The agents still without a bundle. The first gets hers at this node. */
  readonly agents: readonly number[];
  /** The goods still free, in the search's order. */
  readonly goods: readonly number[];
  /** By agent. For any multipliers, a good adds at most max(multiplier × value) to the weighted sum. */
  readonly multipliers: readonly number[];
}

/** Necessary conditions on the node's bundle. They may admit a bundle that fails later. */
export interface NodeBound {
  /** Takes upper bounds on three weighted values: her own, that of the later agents together, and their sum. */
  readonly admits: (own: number, others: number, both: number) => boolean;
  readonly maxGoods: number;
  /** Whether the empty bundle is allowed, whatever `admits` says. */
  readonly allowsEmpty: boolean;
}

/** She gets nothing. */
export const EMPTY_BUNDLE: NodeBound = { admits: () => false, maxGoods: 0, allowsEmpty: true };

/**
 * Every agent needs her floor, except that `idle` of them may get nothing; together they need the weighted value
 * `total`. Each needs at least as many goods as if she took her best ones, which gives `maxGoods` for the first.
 * Null if the goods cannot suffice.
 */
export function boundByFloors(
  { estimates, rankings }: GoodOrder,
  { agents, goods, multipliers }: SearchNode,
  floorOf: (agent: number) => number,
  idle = 0,
  total = 0,
): NodeBound | null {
  const free = new Uint8Array(estimates[0].length);
  for (const good of goods) free[good] = 1;
  const counts = agents.map((agent) => {
    const floor = floorOf(agent) / MARGIN;
    let [count, sum] = [0, 0];
    for (const good of rankings[agent]) {
      if (sum >= floor) break;
      count += free[good];
      sum += free[good] * estimates[agent][good];
    }
    return sum >= floor ? count : Infinity;
  });
  if (sumWithoutLargest(counts, idle) > goods.length) return null;
  const floors = agents.map((agent) => (multipliers[agent] * floorOf(agent)) / MARGIN);
  const [ownFloor, othersFloor] = [floors[0], sumWithoutLargest(floors.slice(1), idle)];
  const bothFloor = Math.max(ownFloor + othersFloor, total / MARGIN);
  return {
    admits: (own, others, both) => own >= ownFloor && others >= othersFloor && both >= bothFloor,
    maxGoods: goods.length - sumWithoutLargest(counts.slice(1), idle),
    allowsEmpty: idle > 0,
  };
}

function sumWithoutLargest(amounts: readonly number[], leftOut: number): number {
  const kept = leftOut === 0 ? amounts : amounts.toSorted((a, b) => b - a).slice(leftOut);
  return sumOf(kept);
}
