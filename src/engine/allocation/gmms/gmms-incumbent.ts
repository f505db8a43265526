import type { Coroutine, Meter } from '../../anytime/anytime';
import { perspectivesOn, type Share } from '../../maximin/problem/share';
import { startingShare } from '../../maximin/problem/starting-share';
import { followShare } from '../../maximin/share-search';
import { indices, type Allocation } from '../../model/allocation';
import { claimAtPart, partOfClaim } from '../../model/claims';
import { compare, ONE, rational, type Rational } from '../../model/rational';
import type { Valuations } from '../../model/valuations';
import type { Incumbent } from '../branching/context';

/** An agent who could do better by splitting a group's goods. */
export interface Violation {
  readonly agent: number;
  readonly share: Share;
}

interface PartCheck {
  /** Every agent holds at least this part of her GMMS share, by `partOfClaim`. For goods it is the ratio. */
  readonly part: Rational;
  /** Null if the ratio is 1, or if the time ran out. */
  readonly violation: Violation | null;
}

const ZERO = rational(0n);
const SLICE_DIVISOR_AFTER_VIOLATION = 10;

/** The allocation with the best GMMS ratio so far. Only the exact checker decides what is recorded here. */
export class GmmsIncumbent implements Incumbent {
  allocation: Allocation;
  examined = 0;
  /** The allocation is proved to reach this. */
  part = ZERO;
  /** The agent of the latest violation comes first, as she is the likeliest to have the next. */
  private agents: readonly number[];

  constructor(
    private readonly valuations: Valuations,
    start: Allocation,
    private readonly meter: Meter,
  ) {
    this.allocation = start;
    this.agents = indices(valuations.agentCount);
  }

  get found(): boolean {
    return this.part.numerator === this.part.denominator;
  }

  /** Records the allocation if it is proved better. Each agent's share gets at most `slices`. */
  *offer(allocation: Allocation, slices: number): Coroutine<Violation | null> {
    const { part, violation } = yield* this.checkPart(allocation, this.part, slices);
    if (compare(part, this.part) > 0) [this.allocation, this.part] = [allocation, part];
    return violation;
  }

  /**
   * Returns a lower bound on the least own / share, or 0 as soon as the allocation is not GMMS and cannot be proved
   * to pass `cutoff`. After the first violation only the ratio is in question, so a share gets fewer slices.
   */
  *checkPart(allocation: Allocation, cutoff: Rational, slices: number): Coroutine<PartCheck> {
    const { valuations, meter } = this;
    let [part, violation]: [Rational, Violation | null] = [ONE, null];
    for (const agent of this.agents) {
      if (meter.spend(3000 + 60 * valuations.goodCount)) yield;
      const [perspective] = perspectivesOn(valuations, allocation, [agent]);
      const own = perspective.worth[agent];
      const belowCutoff = (share: bigint): boolean =>
        share > own && compare(partOfClaim(valuations, agent, own, share), cutoff) <= 0;
      // Only a share above this lowers the part.
      const floor = claimAtPart(valuations, agent, own, part);
      let share = startingShare(perspective, 'any');
      if (share.high <= floor) continue;
      const work = followShare({ perspective, scope: 'any', floor }, share, (narrower) => (share = narrower));
      for (let slice = 0; !work.next().done; slice++) {
        const allowed = violation || share.low > own ? slices / SLICE_DIVISOR_AFTER_VIOLATION : slices;
        if (belowCutoff(share.low) || slice >= allowed) break;
        yield;
      }
      if (meter.spend(20_000)) yield;
      if (share.high <= floor) continue;
      if (share.low > floor) {
        violation = { agent, share };
        this.agents = [agent, ...this.agents.filter((other) => other !== agent)];
      }
      if (belowCutoff(share.high)) return { part: ZERO, violation };
      const { numerator, denominator } = partOfClaim(valuations, agent, own, share.high);
      part = rational(numerator, denominator);
    }
    return { part, violation };
  }
}
