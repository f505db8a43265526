import {
  bundleValue,
  compareIntegers,
  formatAmount,
  indices,
  magnitude,
  poolOf,
  toOwners,
  type Allocation,
  type Bundle,
  type Instance,
  type Owners,
} from '../engine';
import { Narrator } from './narrator';
import type { Level, Pile, PileGroup, PilesExtras, PilesPicture } from './picture';

/** An allocation through one agent's eyes: her amounts, and the parts of a picture of piles. */
export class Viewpoint {
  readonly say: Narrator;
  readonly owners: Owners;
  readonly name: string;
  readonly own: bigint;

  constructor(
    readonly instance: Instance,
    readonly allocation: Allocation,
    readonly agent: number,
  ) {
    this.say = new Narrator(instance, allocation);
    this.owners = toOwners(allocation, instance.goods.length);
    this.name = this.say.agent(agent);
    this.own = this.worth(allocation[agent]);
  }

  worth(goods: Bundle): bigint {
    return bundleValue(this.say.valuations, this.agent, goods);
  }

  /** Her units as text. */
  readonly amount = (units: bigint, divisor = 1n): string =>
    formatAmount(this.instance, this.agent, units, divisor);

  /** An amount as a height. Chores are drawn at their costs, so for them the lower pile is the better. */
  upright(units: bigint): bigint {
    return this.say.valuations.inCosts ? -units : units;
  }

  /** The tallest first. */
  sorted(goods: Bundle): number[] {
    const row = this.say.valuations.units[this.agent];
    return goods.toSorted((a, b) => compareIntegers(magnitude(row[b]), magnitude(row[a])) || a - b);
  }

  /** The goods that she values above 0, the most valuable first. */
  valued(goods: Bundle): number[] {
    return this.sorted(goods).filter((good) => this.worth([good]) > 0n);
  }

  goodsOf(group: readonly number[]): number[] {
    return group.flatMap((member) => this.allocation[member]).sort((a, b) => a - b);
  }

  poorestFirst(partition: readonly Bundle[]): Bundle[] {
    return partition.toSorted((a, b) => compareIntegers(this.worth(a), this.worth(b)));
  }

  get ownLevel(): Level {
    return { label: `${this.name} ${this.say.words.holds}`, units: this.own };
  }

  bundle(holder: number, more: Partial<Pile> = {}): Pile {
    return {
      label: this.instance.agents[holder],
      holder,
      goods: this.sorted(this.allocation[holder]),
      ...more,
    };
  }

  bundles(group: readonly number[] = indices(this.allocation.length), lit: readonly number[] = []): Pile[] {
    return group.map((holder) => this.bundle(holder, lit.includes(holder) ? { tone: 'lit' } : {}));
  }

  /** Piles that belong to nobody. */
  piles(partition: readonly Bundle[]): Pile[] {
    return partition.map((goods, index) => ({ label: `Pile ${index + 1}`, goods: this.sorted(goods) }));
  }

  /** One row of piles, under the line of what she holds unless other levels are given. */
  picture(piles: readonly Pile[], extras: PilesExtras = {}): PilesPicture {
    return this.grouped([{ piles }], extras);
  }

  /** The same, under a title that says whose values these are. */
  titled(piles: readonly Pile[], extras?: PilesExtras): PilesPicture {
    return this.grouped([{ title: `At ${this.name}’s ${this.say.words.value}s`, piles }], extras);
  }

  /** The piles, and after them the pool if it is not empty. */
  withPool(piles: readonly Pile[]): readonly Pile[] {
    const pool = poolOf(this.owners);
    return pool.length > 0 ? [...piles, { label: 'Pool', goods: this.sorted(pool) }] : piles;
  }

  grouped(groups: readonly PileGroup[], extras: PilesExtras = {}): PilesPicture {
    return { kind: 'piles', view: this, groups, levels: [this.ownLevel], ...extras };
  }
}
