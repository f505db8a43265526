import { indices } from '../allocation';
import type { Random } from '../random';
import { affordable, firstSpare, scarcestKind } from './branching';
import { listPiles, type Catalogue } from './catalogue';
import { DeadEnds } from './dead-ends';
import { likelihoods } from './likelihood';
import type { Split } from './split';
import type { Stock } from './stock';
import type { Work } from './work';

export type Outcome = 'found' | 'impossible' | 'unknown';

/** Rounds of scaling at the root, and at each node below it, which starts from its parent's result. */
const ROOT_ROUNDS = 20;
const ROUNDS = 3;
/** A branch gets at least this many times the effort of its node, or all of it would go on the top of the tree. */
const LEAST_BRANCH = 30;
/** A sample of piles is drawn afresh once fewer than one in this many can still be made. */
const STALE = 6;

/**
 * Decides whether one target can be reached, by choosing piles from a catalogue so that no good is used twice. It
 * branches on the good with fewest piles, and shares its effort among the branches by how likely they look.
 */
export class ExactCover {
  private readonly split: Split;
  private readonly stock: Stock;
  private readonly random: Random;
  private readonly deadEnds: DeadEnds;
  private catalogue: Catalogue | null = null;
  private mostPiles = 0;
  private spent = 0;

  constructor(split: Split, stock: Stock, random: Random) {
    this.split = split;
    this.stock = stock;
    this.random = random;
    this.deadEnds = new DeadEnds(stock.state.length);
  }

  /** Piles that it finds go to the split. A later attempt skips what an earlier one ruled out. */
  *attempt(effort: number, mostPiles: number): Work<Outcome> {
    const { stock } = this;
    if (stock.slack < 0 || stock.purse < 0) return 'impossible';
    this.mostPiles = mostPiles;
    if (!this.catalogue?.complete)
      this.catalogue = yield* listPiles(stock, mostPiles, this.random, this.split.meter);
    return yield* this.search(this.catalogue, indices(this.catalogue.size), null, effort);
  }

  private lastPile(): Outcome {
    const { stock } = this;
    const piles = stock.piles();
    if (stock.ruler.value(piles[piles.length - 1]) < stock.target.amount) return 'impossible';
    this.split.offer(piles);
    return 'found';
  }

  private *search(
    catalogue: Catalogue,
    offered: readonly number[],
    inherited: number[] | null,
    effort: number,
  ): Work<Outcome> {
    const { stock, split } = this;
    if (stock.pileCount === 1) return this.lastPile();
    if (this.deadEnds.has(stock.state)) return 'impossible';
    const deadline = this.spent + effort;
    let piles = affordable(stock, catalogue, offered);
    if (!catalogue.complete && piles.length * STALE < Math.min(catalogue.size, this.mostPiles)) {
      catalogue = yield* listPiles(stock, this.mostPiles, this.random, split.meter);
      piles = indices(catalogue.size);
      this.spent += 300 * this.mostPiles;
    }
    const spare = firstSpare(stock);
    const kind = scarcestKind(stock, catalogue, piles, spare);
    const rounds = inherited ? ROUNDS : ROOT_ROUNDS;
    const cost =
      300 +
      6 * offered.length +
      (kind === null ? 1 : rounds + 2) * (12 * piles.length + 6 * stock.goods.length);
    this.spent += cost;
    if (split.meter.spend(cost)) yield;
    let outcome: Outcome = catalogue.complete ? 'impossible' : 'unknown';
    if (kind === null) return outcome;

    const appeals = inherited?.slice() ?? stock.goods.map(() => 1);
    const chances = likelihoods(stock, catalogue, piles, appeals, spare, rounds);
    const options: { pile: number; chance: number }[] = [];
    const rest: number[] = [];
    piles.forEach((pile, index) => {
      if (catalogue.holds(pile, kind)) options.push({ pile, chance: chances[index] + Number.MIN_VALUE });
      else rest.push(pile);
    });
    options.sort((a, b) => a.chance - b.chance);
    const firstOption = rest.length;
    let mass = 0;
    const masses = options.map(({ chance }) => (mass += chance));
    for (const { pile } of options) rest.push(pile);

    for (let index = options.length - 1; index >= 0; index--) {
      const left = deadline - this.spent;
      if (index < options.length - 1 && !(left > 0)) return 'unknown';
      const { pile, chance } = options[index];
      stock.take(catalogue.members, catalogue.starts[pile], catalogue.starts[pile + 1]);
      const allowance = Math.max(left * (chance / masses[index] || 1), Math.min(left, LEAST_BRANCH * cost));
      const result = yield* this.search(catalogue, rest, appeals, allowance);
      stock.putBack();
      if (result === 'found') return result;
      // No solution from here has a pile that was ruled out, so the other branches can do without it.
      if (result === 'impossible') rest.splice(firstOption + index, 1);
      else outcome = result;
    }
    if (outcome === 'impossible') this.deadEnds.add(stock.state);
    return outcome;
  }
}
