import type { Valuations } from '../model/valuations';
import type { Ranks } from './ranks';

const UNKNOWN = -1;

const firstMember = (group: number): number => 31 - Math.clz32(group & -group);

/**
 * Every agent's share of any items within any group, as a rank. It is the dynamic program over subsets, filled on
 * demand: the best split for a group is the best pile for its first member, with the best split of the rest for the
 * others. Groups and sets of items are bit masks.
 */
export class GroupShares {
  /** By agent and group. Without weights only a group's size matters, so those of one size share a table. */
  private readonly tables: (Int32Array | undefined)[][];
  private readonly tableOf: Int32Array;
  private readonly pooled: Int32Array;
  /** Those who can raise another's share by joining her group. With goods, one who holds nothing cannot. */
  private partners = 0;

  constructor(
    private readonly ranks: readonly Ranks[],
    private readonly valuations: Valuations,
  ) {
    const weighted = valuations.weights !== null;
    this.pooled = new Int32Array(2 ** ranks.length);
    this.tableOf = new Int32Array(this.pooled.length);
    for (let group = 1; group < this.pooled.length; group++)
      this.tableOf[group] = weighted ? group : this.tableOf[group & (group - 1)] + 1;
    this.tables = ranks.map(() => Array.from(this.pooled, () => undefined));
  }

  share(agent: number, group: number, items: number): number {
    const piles = this.ranks[agent].matching[firstMember(group)];
    const others = group & (group - 1);
    if (others === 0) return piles[items];
    const table = (this.tables[agent][this.tableOf[group]] ??= new Int32Array(piles.length).fill(UNKNOWN));
    if (table[items] !== UNKNOWN) return table[items];
    // Piles of equal weight are interchangeable, so the first may as well hold the first item.
    const fixed = this.valuations.weights ? 0 : items & -items;
    const free = items ^ fixed;
    let best = UNKNOWN;
    for (let part = free; ; part = (part - 1) & free) {
      const pile = piles[part | fixed];
      if (pile > best) best = Math.max(best, Math.min(pile, this.share(agent, others, free ^ part)));
      if (part === 0) return (table[items] = best);
    }
  }

  /** Sets the allocation that `groupwiseShare` speaks of. */
  pool(bundles: Int32Array): void {
    let partners = 0;
    for (let agent = 0; agent < bundles.length; agent++)
      if (bundles[agent] !== 0 || !this.valuations.monotone) partners |= 1 << agent;
    this.partners = partners;
    const { pooled } = this;
    // The subsets of the partners, in rising order.
    for (let group = partners & -partners; group !== 0; group = (group - partners) & partners)
      pooled[group] = pooled[group & (group - 1)] | bundles[firstMember(group)];
  }

  /** Her largest share in any group. */
  groupwiseShare(agent: number): number {
    const { pooled, partners } = this;
    const her = 1 << agent;
    const others = partners & ~her;
    let largest = UNKNOWN;
    for (let group = others; ; group = (group - 1) & others) {
      largest = Math.max(largest, this.share(agent, group | her, pooled[(group | her) & partners]));
      if (group === 0) return largest;
    }
  }
}
