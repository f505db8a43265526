import type { Meter, Work } from '../../anytime/work';
import type { Random } from '../../model/random';
import type { Split } from '../problem/partitioning';
import { firstSpare, keepAffordable, scarcestKind } from './branching';
import type { Catalogue } from './column-pool';
import { halvesEffort, listByHalves } from './columns-by-halves';
import { listPiles } from './columns-by-size';
import { DeadEnds } from './nogoods';
import type { Stock } from './residual';
import { adjustAppeals, likelihood } from './sinkhorn';

export type Outcome = 'found' | 'impossible' | 'unknown';

/** Rounds of scaling at the root, and at each node below it, which starts from its parent's result. */
const ROOT_ROUNDS = 12;
const ROUNDS = 3;
/** A branch gets at least this many times the effort of its node, or all of it would go on the top of the tree. */
const LEAST_BRANCH = 100;
/** A sample of piles is drawn afresh once fewer than one in this many can still be made. */
const STALE = 6;
/** Samples nest, so they are kept small. */
const MOST_RESAMPLED = 8000;
/** From this many goods a pile, meeting in the middle lists piles faster. */
const LONG_PILE = 6;

interface Branch {
  readonly pile: number;
  chance: number;
}

/**
 * Decides whether one target can be reached, by choosing piles from a catalogue so that no good is used twice. It
 * branches on the good with fewest piles, and shares its effort among the branches by how likely they look.
 */
export class ExactCover {
  private readonly deadEnds: DeadEnds;
  /** By the number of piles still to make. */
  private readonly appeals: Float64Array[] = [];
  private catalogue: Catalogue | null = null;

  constructor(
    private readonly split: Split,
    private readonly stock: Stock,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    this.deadEnds = new DeadEnds(stock.state.length);
    for (let level = 0; level <= stock.pileCount + 1; level++)
      this.appeals.push(new Float64Array(stock.goods.length));
  }

  /** Piles that it finds go to the split. A later attempt skips what an earlier one ruled out. */
  *attempt(effort: number, capacity: number): Work<Outcome> {
    const { stock, meter } = this;
    if (stock.slack < 0 || stock.purse < 0) return 'impossible';
    if (!this.catalogue?.complete) {
      const { length } = stock.goods;
      const byHalves = length >= LONG_PILE * stock.pileCount && halvesEffort(length) <= 8 * effort;
      this.catalogue =
        (byHalves ? yield* listByHalves(stock, capacity, meter) : null) ??
        (yield* listPiles(stock, capacity, 8 * capacity + effort / 50, this.random, meter));
    }
    this.appeals[stock.pileCount + 1].fill(1);
    return yield* this.search(this.catalogue, this.catalogue.size, effort);
  }

  private lastPile(): Outcome {
    const { stock } = this;
    const piles = stock.piles();
    if (stock.ruler.value(piles[piles.length - 1]) < stock.target.amount) return 'impossible';
    this.split.offer(piles);
    return 'found';
  }

  /** The piles of the scarcest good, likeliest last, each with its chance of being right if all after it are wrong. */
  private branches(catalogue: Catalogue, count: number): Branch[] {
    const { stock } = this;
    const spare = firstSpare(stock);
    const kind = scarcestKind(stock, catalogue, count, spare);
    const branches: Branch[] = [];
    if (kind < 0) return branches;
    for (let index = 0; index < count; index++) {
      if (catalogue.holds(catalogue.order[index], kind))
        branches.push({ pile: catalogue.order[index], chance: 0.5 });
    }
    const appeals = this.appeals[stock.pileCount];
    appeals.set(this.appeals[stock.pileCount + 1]);
    if (branches.length === 1) return branches;
    const rounds = stock.pileCount === this.split.pileCount ? ROOT_ROUNDS : ROUNDS;
    for (let round = 0; round < rounds; round++) adjustAppeals(stock, catalogue, count, appeals, spare);
    this.meter.charge(rounds * (15 * count + 8 * appeals.length) + 150 * branches.length);
    for (const branch of branches) branch.chance = likelihood(stock, catalogue, branch.pile, appeals);
    branches.sort((a, b) => a.chance - b.chance);
    let mass = 0;
    for (const branch of branches) branch.chance = branch.chance / (mass += branch.chance) || 1;
    return branches;
  }

  private *search(catalogue: Catalogue, offered: number, effort: number): Work<Outcome> {
    const { stock, meter } = this;
    if (stock.pileCount === 1) return this.lastPile();
    if (this.deadEnds.has(stock.state)) return 'impossible';
    const deadline = meter.spent + effort;
    let count = keepAffordable(stock, catalogue, offered);
    if (!catalogue.complete && count * STALE < catalogue.size) {
      const capacity = Math.min(MOST_RESAMPLED, catalogue.order.length);
      catalogue = yield* listPiles(stock, capacity, 8 * capacity, this.random, meter);
      count = catalogue.size;
    }
    const before = meter.spent;
    const branches = this.branches(catalogue, count);
    if (meter.spend(300 + 8 * offered + 20 * count + 4 * stock.goods.length)) yield;
    const least = LEAST_BRANCH * (meter.spent - before);

    let outcome: Outcome = catalogue.complete ? 'impossible' : 'unknown';
    for (let index = branches.length - 1; index >= 0; index--) {
      const left = deadline - meter.spent;
      if (left <= 0 && index < branches.length - 1) return 'unknown';
      const { pile, chance } = branches[index];
      stock.take(catalogue.members, catalogue.starts[pile], catalogue.starts[pile + 1]);
      const result = yield* this.search(catalogue, count, Math.max(left * chance, Math.min(left, least)));
      stock.putBack();
      if (result === 'found') return result;
      // No solution from here has a pile that was ruled out, so the other branches can do without it.
      if (result === 'impossible') catalogue.retire(pile, count--);
      else outcome = result;
    }
    if (outcome === 'impossible') this.deadEnds.add(stock.state);
    return outcome;
  }
}
