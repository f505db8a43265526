import type { Meter, Work } from '../../anytime/work';
import { outlooksOn } from '../../maximin/problem/perspective';
import type { Share } from '../../maximin/problem/share';
import { followShare } from '../../maximin/share-search';
import { startingShare } from '../../maximin/starting-share';
import { indices, type Allocation } from '../../model/allocation';
import { compare, ONE, rational, type Rational } from '../../model/rational';
import type { Valuations } from '../../model/valuations';
import type { Incumbent } from '../welfare/objective';

/** An agent who could do better by splitting a group's goods. */
export interface Objection {
  readonly agent: number;
  readonly share: Share;
}

interface Judgement {
  /** The allocation's GMMS ratio is at least this. */
  readonly ratio: Rational;
  /** Null if the ratio is 1, or if the time ran out. */
  readonly objection: Objection | null;
}

const ZERO = rational(0n);

/** The allocation with the best GMMS ratio so far. Only the exact checker decides what is recorded here. */
export class GmmsRecord implements Incumbent {
  allocation: Allocation;
  examined = 0;
  /** The allocation is proved to reach this. */
  ratio = ZERO;
  /** The latest to object comes first, as she is the likeliest to object again. */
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
    return this.ratio.numerator === this.ratio.denominator;
  }

  /** Records the allocation if it is proved better. Each agent's share gets at most so many slices. */
  *offer(allocation: Allocation, slices: number): Work<Objection | null> {
    const { ratio, objection } = yield* this.judge(allocation, this.ratio, slices);
    if (compare(ratio, this.ratio) > 0) [this.allocation, this.ratio] = [allocation, ratio];
    return objection;
  }

  /**
   * Once someone objects, only the ratio is at stake, and a share gets a tenth of the slices.
   * Gives up, with a ratio of 0, as soon as the allocation is not GMMS and cannot be proved to pass `bar`.
   */
  *judge(allocation: Allocation, bar: Rational, slices: number): Work<Judgement> {
    const { valuations, meter } = this;
    let [ratio, objection]: [Rational, Objection | null] = [ONE, null];
    for (const agent of this.agents) {
      if (meter.spend(3000 + 60 * valuations.goodCount)) yield;
      const [outlook] = outlooksOn(valuations, allocation, [agent]);
      const own = outlook.worth[agent];
      const sinks = (share: bigint): boolean => share > own && own * bar.denominator <= bar.numerator * share;
      // Only a share above this lowers the ratio.
      const floor = (own * ratio.denominator) / ratio.numerator;
      let share = startingShare(outlook, 'any');
      if (share.high <= floor) continue;
      const work = followShare(outlook, 'any', share, floor, (narrower) => (share = narrower));
      for (let slice = 0; !work.next().done; slice++) {
        if (sinks(share.low) || slice >= (objection || share.low > own ? slices / 10 : slices)) break;
        yield;
      }
      if (meter.spend(20_000)) yield;
      if (share.high <= floor) continue;
      if (share.low > floor) {
        objection = { agent, share };
        this.agents = [agent, ...this.agents.filter((other) => other !== agent)];
      }
      if (sinks(share.high)) return { ratio: ZERO, objection };
      ratio = rational(own, share.high);
    }
    return { ratio, objection };
  }
}
