// The configuration LP over all groups at once: any other agent may stay out, and takes her bundle and one pile with
// her.
//
// Needs an enumeration of groups, and the bounds on the share.
// Ensures a lower upper bound, and prices by which the enumeration rules out groups.
// Sound because each group is one way to leave bundles out, so the program relaxes them all.

import type { Meter, Work } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import type { LpProblem } from '../bounds/configuration-lp';
import type { CandidateMember, GroupEnumeration } from './group-enumeration';
import type { ShareBounds } from './share-bounds';

export class GroupLp implements LpProblem {
  readonly scaled: LpProblem['scaled'];
  readonly goods: readonly number[];
  readonly pileCount: number;
  readonly optional: NonNullable<LpProblem['optional']>;
  private readonly eligible: readonly CandidateMember[];

  constructor(
    private readonly bounds: ShareBounds,
    private readonly groups: GroupEnumeration,
  ) {
    this.scaled = bounds.scaled;
    this.eligible = groups.eligible(bounds.target.demand);
    const bundles = this.eligible.map(({ goods }) => goods);
    this.goods = bounds.scaled.ranked([groups.own, ...bundles].flat());
    this.pileCount = bundles.length + 1;
    this.optional = { bundles, most: bundles.length - (groups.others ?? 0), exact: groups.others !== null };
  }

  get target(): LpProblem['target'] {
    return this.bounds.target;
  }

  get high(): bigint {
    return this.bounds.high;
  }

  get open(): boolean {
    return this.bounds.open;
  }

  limit(high: bigint): void {
    this.bounds.limit(high);
  }

  /** Gives the group that is nearest to the program's solution. */
  *price(amount: bigint, meter: Meter): Work<CandidateMember[] | null> {
    const { groups, eligible } = this;
    if (this.optional.most < 0) this.limit(this.bounds.cutoff);
    if (this.goods.length === 0) this.limit(0n);
    const pricing = this.open ? yield* this.bounds.methods.solveLp(this, amount, meter) : null;
    if (!pricing || !this.open) return null;
    groups.learn(pricing);
    const { leftOut } = pricing;
    const size = groups.others ?? leftOut.filter((part) => part < 0.5).length;
    const byUse = indices(eligible.length).sort((a, b) => leftOut[a] - leftOut[b]);
    return byUse.slice(0, size).map((place) => eligible[place]);
  }
}
