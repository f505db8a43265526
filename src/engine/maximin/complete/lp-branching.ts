// Branch and bound over a complete column pool, with the LP relaxation at every node. A column costs its waste, and a
// good that is left out of every pile is a column that wastes all its weight. A node either makes the pile that the LP
// favours for the scarcest item, or does without it. The target rises with each partition found.
//
// Needs a residual problem with all its items free, and a complete pool for it.
// Ensures a partition that reaches the ceiling, or else the best one, if that reaches the target.
// Sound because a solution's wastes sum to the slack, so under any prices its reduced costs sum to at most the duality
// gap. Prices are rounded, and that test is in whole numbers. The simplex only suggests prices and an order of search.

import type { Meter, Coroutine } from '../../anytime/anytime';
import { randomBelow, type Random } from '../../model/random';
import type { Partitioning } from '../problem/partitioning';
import { firstSpare, scarcestKind } from './branching';
import { ColumnPool } from './column-pool';
import { DualSimplex } from './dual-simplex';
import type { Residual } from './residual';

/** Costs are scaled so that the slack has this many bits. With prices capped too, doubles add them all exactly. */
const SLACK_BITS = 30;
const MAX_PRICE = 2 ** 40;
/** Each cost is raised by less than this, which breaks the ties on which the simplex would stall. */
const PERTURBATION = 2 ** 10;
/** The simplex stops this far past the slack, so that the rounded prices still refute the node. */
const OVERSHOOT = 2 ** 20;
const MAX_PIVOTS_PER_ROW = 20;

export class LpBranching {
  private readonly columns: ColumnPool;
  /** The columns from this one on are goods left out. */
  private readonly firstLeftOut: number;
  private readonly scale: number;
  private readonly costs: Float64Array;
  private readonly rates: Float64Array;

  constructor(
    private readonly problem: Partitioning,
    private readonly residual: Residual,
    { size, members, starts, wastes }: ColumnPool,
    random: Random,
    private readonly meter: Meter,
  ) {
    const { weights, counts, slack, target } = residual;
    const columns = (this.columns = new ColumnPool(size + counts.length, starts[size] + counts.length));
    for (let pile = 0; pile < size; pile++)
      columns.add(members.subarray(starts[pile]), starts[pile + 1] - starts[pile], wastes[pile], 0);
    this.firstLeftOut = size;
    for (let kind = 0; target.demand > 0 && kind < counts.length; kind++) {
      if (counts[kind] > 0) columns.add([kind], 1, weights[kind], 0);
    }
    this.scale = 2 ** (SLACK_BITS - Math.ceil(Math.log2(slack + 1)));
    this.costs = columns.wastes.map(
      (waste) => Math.floor(waste * this.scale) + randomBelow(random, PERTURBATION),
    );
    this.rates = new Float64Array(columns.size);
  }

  /** `poorest` is the least value among the ceiling and the piles made. */
  *search(
    count = this.columns.size,
    poorest = this.residual.ceiling.amount,
    parent?: DualSimplex,
  ): Coroutine {
    const { problem, residual, columns, meter } = this;
    const { members, starts } = columns;
    if (residual.pileCount === 1) return problem.offer(residual.piles());
    const simplex = new DualSimplex(residual, columns, this.rates, parent);
    const { basis } = simplex;
    while (poorest > problem.low) {
      meter.charge(20 * count + 5 * basis.length ** 2);
      count = columns.filter(count, (column) => this.fits(column));
      simplex.drop((column) => !this.fits(column));
      let gap = this.price(simplex, count);
      for (let pivots = MAX_PIVOTS_PER_ROW * basis.length; gap >= 0 && pivots > 0; pivots--) {
        const rise = simplex.pivot(count, gap + OVERSHOOT);
        if (rise === null) break;
        gap -= rise;
        if (meter.spend(8 * count + basis.length * simplex.duals.length)) yield;
      }
      gap = this.price(simplex, count);
      if (gap < 0) return;
      count = columns.filter(count, (column) => columns.reducedCosts[column] <= gap);
      const pile = this.choose(simplex, count);
      if (pile < 0) return;
      const value = residual.scaled.value(
        Array.from(members.subarray(starts[pile], starts[pile + 1]), (place) => residual.goods[place]),
      );
      residual.take(members, starts[pile], starts[pile + 1]);
      yield* this.search(count, value < poorest ? value : poorest, simplex);
      residual.putBack();
      columns.retire(pile, count--);
      simplex.drop((column) => column === pile);
    }
  }

  /** Whether the column's items are free, and its waste suits the target as it now stands. */
  private fits(column: number): boolean {
    const { free, slack, pileCount, target } = this.residual;
    const { members, starts, wastes } = this.columns;
    const rise = Math.max(0, this.problem.target.demand - target.demand);
    const waste = wastes[column] - (column < this.firstLeftOut ? rise : 0);
    let fits = waste >= 0 && waste <= slack - pileCount * rise;
    for (let member = starts[column]; fits && member < starts[column + 1]; member++)
      fits = free[members[member]] === 1;
    return fits;
  }

  /** Rounds the duals to whole prices, sets the reduced costs from them, and gives the duality gap. */
  private price({ kinds, duals, indexOf }: DualSimplex, count: number): number {
    const { counts, slack } = this.residual;
    const { members, starts, reducedCosts, order } = this.columns;
    let gap = Math.floor(slack * this.scale);
    kinds.forEach((kind, index) => {
      duals[index] = Math.max(-MAX_PRICE, Math.min(MAX_PRICE, Math.round(duals[index]) || 0));
      gap -= counts[kind] * duals[index];
    });
    let minCost = 0;
    for (let index = 0; index < count; index++) {
      const column = order[index];
      let cost = this.costs[column];
      for (let member = starts[column]; member < starts[column + 1]; member++)
        cost -= duals[indexOf[members[member]]];
      reducedCosts[column] = cost;
      if (cost < minCost) minCost = cost;
    }
    // A solution has at most one column for each item, and each may be perturbed, or have a reduced cost below 0.
    return gap + counts.length * (PERTURBATION - minCost);
  }

  /** Of the piles of the item that has fewest, the one that the LP uses most; or −1 if there are no piles. */
  private choose({ basis, levels }: DualSimplex, count: number): number {
    const { residual, columns } = this;
    const { reducedCosts, order } = columns;
    const scarcest = scarcestKind(residual, columns, count, firstSpare(residual));
    let [pile, best] = [-1, -Infinity];
    for (let index = 0; index < count; index++) {
      const column = order[index];
      if (column >= this.firstLeftOut) continue;
      const score = columns.holds(column, scarcest)
        ? (levels[basis.indexOf(column)] ?? -1 - reducedCosts[column])
        : -Infinity;
      if (score >= best) [pile, best] = [column, score];
    }
    return pile;
  }
}
