// Bin covering or packing as an exact cover over a column pool: it chooses piles so that no good is used twice. It
// branches on the good with fewest piles, and shares its effort among the branches by how likely they look. If that
// does not soon decide, a complete pool of short piles goes to `LpBranching`.
//
// Needs a residual problem with all its goods free.
// Ensures piles that reach the target ('found'), a proof that there are none ('impossible'), or neither within the
// effort.
// Sound because it says 'impossible' only if the pool was complete and every branch was refuted. Likelihoods only
// order the search.

import type { Meter, Coroutine } from '../../anytime/anytime';
import type { Random } from '../../model/random';
import type { Partitioning } from '../problem/partitioning';
import { firstSpare, filterFeasible, scarcestKind } from './branching';
import type { ColumnPool } from './column-pool';
import { columnsByHalves, halvesEffort } from './columns-by-halves';
import { columnsBySize } from './columns-by-size';
import { LpBranching } from './lp-branching';
import type { Residual } from './residual';
import { likelihood, sinkhornRound } from './sinkhorn';

export type Feasibility = 'found' | 'impossible' | 'unknown';

/** Rounds of Sinkhorn scaling at the root, and at each node below it, which starts from its parent's result. */
const ROOT_ROUNDS = 12;
const ROUNDS = 3;
/** A branch gets at least this many times the effort of its node, or all of it would go on the top of the tree. */
const MIN_BRANCH = 100;
/** A sample of piles is drawn afresh once fewer than one in this many can still be made. */
const RESAMPLE_RATIO = 6;
/** Samples nest, so they are kept small. */
const MAX_RESAMPLED = 8000;
/** From this many goods a pile, meeting in the middle lists piles faster. */
const LONG_PILE = 6;
/** With piles longer than about this, the LP is hardly tighter than the average, and slow to solve. */
const MAX_LENGTH_FOR_LP = 5;
/** `LpBranching` takes over once an attempt may spend this many times the cube of the number of goods. */
const LP_EFFORT = 2;
/** Listing by halves may take this many times an attempt's effort. */
const HALVES_ALLOWANCE = 8;
/** Listing by size may take STEPS_PER_COLUMN × capacity + effort / EFFORT_PER_STEP steps. */
const STEPS_PER_COLUMN = 8;
const EFFORT_PER_STEP = 50;

export const suitsLp = ({ goods, pileCount }: Partitioning): boolean =>
  goods.length < MAX_LENGTH_FOR_LP * (pileCount + 1);

interface Branch {
  readonly pile: number;
  chance: number;
}

export class ExactCover {
  /** By the number of piles still to make. */
  private readonly factors: Float64Array[] = [];
  private columns: ColumnPool | null = null;
  private branching: Coroutine | null = null;

  constructor(
    private readonly problem: Partitioning,
    private readonly residual: Residual,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    for (let level = 0; level <= residual.pileCount + 1; level++)
      this.factors.push(new Float64Array(residual.goods.length));
  }

  get amount(): bigint {
    return this.residual.target.amount;
  }

  /** Whether `LpBranching` has taken over. */
  get hasLp(): boolean {
    return this.branching !== null;
  }

  /** Whether another attempt could still move a bound. */
  get useful(): boolean {
    const { low, high } = this.problem;
    return this.amount <= high && low < (this.hasLp ? this.residual.ceiling.amount : this.amount);
  }

  /** Piles that it finds are offered to the problem. Once `LpBranching` has taken over, each attempt resumes it. */
  *attempt(effort: number, capacity: number): Coroutine<Feasibility> {
    const { residual, meter } = this;
    if (residual.slack < 0 || residual.gap < 0) return 'impossible';
    if (!this.columns?.complete) {
      const { length } = residual.goods;
      const byHalves =
        length >= LONG_PILE * residual.pileCount && halvesEffort(length) <= HALVES_ALLOWANCE * effort;
      const steps = STEPS_PER_COLUMN * capacity + effort / EFFORT_PER_STEP;
      this.columns = byHalves ? yield* columnsByHalves(residual, capacity, meter) : null;
      this.columns ??= yield* columnsBySize(residual, capacity, steps, this.random, meter);
    }
    if (this.columns.complete && suitsLp(this.problem) && effort >= LP_EFFORT * residual.goods.length ** 3)
      this.branching ??= new LpBranching(this.problem, residual, this.columns, this.random, meter).search();
    if (this.branching) return yield* this.resume(this.branching, effort);
    this.factors[residual.pileCount + 1].fill(1);
    return yield* this.search(this.columns, this.columns.size, effort);
  }

  private *resume(branching: Coroutine, effort: number): Coroutine<Feasibility> {
    const { problem, meter } = this;
    for (const deadline = meter.spent + effort; !branching.next().done; yield)
      if (meter.spent > deadline) return 'unknown';
    if (problem.low < this.amount) return 'impossible';
    // It ends below the ceiling only when there is no better partition.
    if (problem.low < this.residual.ceiling.amount) problem.limit(problem.low);
    return 'found';
  }

  private lastPile(): Feasibility {
    const { residual } = this;
    const piles = residual.piles();
    if (residual.scaled.value(piles[piles.length - 1]) < residual.target.amount) return 'impossible';
    this.problem.offer(piles);
    return 'found';
  }

  /** The piles of the scarcest good, likeliest last, each with its probability given that all after it fail. */
  private branches(columns: ColumnPool, count: number): Branch[] {
    const { residual } = this;
    const spare = firstSpare(residual);
    const kind = scarcestKind(residual, columns, count, spare);
    const branches: Branch[] = [];
    if (kind < 0) return branches;
    for (let index = 0; index < count; index++) {
      if (columns.holds(columns.order[index], kind))
        branches.push({ pile: columns.order[index], chance: 0.5 });
    }
    const factors = this.factors[residual.pileCount];
    factors.set(this.factors[residual.pileCount + 1]);
    if (branches.length === 1) return branches;
    const rounds = residual.pileCount === this.problem.pileCount ? ROOT_ROUNDS : ROUNDS;
    for (let round = 0; round < rounds; round++) sinkhornRound(residual, columns, count, factors, spare);
    this.meter.charge(rounds * (15 * count + 8 * factors.length) + 150 * branches.length);
    for (const branch of branches) branch.chance = likelihood(residual, columns, branch.pile, factors);
    branches.sort((a, b) => a.chance - b.chance);
    let mass = 0;
    for (const branch of branches) branch.chance = branch.chance / (mass += branch.chance) || 1;
    return branches;
  }

  private *search(columns: ColumnPool, offered: number, effort: number): Coroutine<Feasibility> {
    const { residual, meter } = this;
    if (residual.pileCount === 1) return this.lastPile();
    const deadline = meter.spent + effort;
    let count = filterFeasible(residual, columns, offered);
    if (!columns.complete && count * RESAMPLE_RATIO < columns.size) {
      const capacity = Math.min(MAX_RESAMPLED, columns.order.length);
      columns = yield* columnsBySize(residual, capacity, STEPS_PER_COLUMN * capacity, this.random, meter);
      count = columns.size;
    }
    const before = meter.spent;
    const branches = this.branches(columns, count);
    if (meter.spend(300 + 8 * offered + 20 * count + 4 * residual.goods.length)) yield;
    const minEffort = MIN_BRANCH * (meter.spent - before);

    let feasibility: Feasibility = columns.complete ? 'impossible' : 'unknown';
    for (let index = branches.length - 1; index >= 0; index--) {
      const left = deadline - meter.spent;
      if (left <= 0 && index < branches.length - 1) return 'unknown';
      const { pile, chance } = branches[index];
      residual.take(columns.members, columns.starts[pile], columns.starts[pile + 1]);
      const result = yield* this.search(columns, count, Math.max(left * chance, Math.min(left, minEffort)));
      residual.putBack();
      if (result === 'found') return result;
      // No solution from here has a pile that was ruled out, so the other branches can do without it.
      if (result === 'impossible') columns.retire(pile, count--);
      else feasibility = result;
    }
    return feasibility;
  }
}
