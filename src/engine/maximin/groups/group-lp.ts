import type { Meter, Work } from '../../anytime/work';
import { indices } from '../../model/allocation';
import { findPrices, type Market } from '../bounds/configuration-lp';
import type { Candidate, Groups } from './group-enumeration';
import type { Bracket } from './share-bounds';

/** All groups as one market, in which any other agent may stay out with her bundle. */
export class GroupMarket implements Market {
  readonly ruler: Market['ruler'];
  readonly goods: readonly number[];
  readonly pileCount: number;
  readonly optional: NonNullable<Market['optional']>;
  private readonly eligible: readonly Candidate[];

  constructor(
    private readonly bracket: Bracket,
    private readonly groups: Groups,
  ) {
    this.ruler = bracket.ruler;
    this.eligible = groups.eligible(bracket.target.need);
    const bundles = this.eligible.map(({ goods }) => goods);
    this.goods = bracket.ruler.ranked([groups.own, ...bundles].flat());
    this.pileCount = bundles.length + 1;
    this.optional = { bundles, most: bundles.length - (groups.others ?? 0) };
  }

  get high(): bigint {
    return this.bracket.high;
  }

  get open(): boolean {
    return this.bracket.open;
  }

  limit(high: bigint): void {
    this.bracket.limit(high);
  }

  /** Lowers the bound and teaches the groups new prices. Gives the group that the linear program comes nearest to. */
  *price(amount: bigint, meter: Meter): Work<Candidate[] | null> {
    const { groups, eligible } = this;
    if (this.optional.most < 0 || this.goods.length === 0) this.limit(0n);
    const pricing = this.open ? yield* findPrices(this, amount, meter) : null;
    if (!pricing || !this.open) return null;
    groups.learn(pricing);
    const { leftOut } = pricing;
    const size = groups.others ?? leftOut.filter((part) => part < 0.5).length;
    const byUse = indices(eligible.length).sort((a, b) => leftOut[a] - leftOut[b]);
    return byUse.slice(0, size).map((place) => eligible[place]);
  }
}
