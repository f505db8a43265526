import type { Allocation, Bundle } from '../../model/allocation';
import { randomBelow, type Random } from '../../model/random';
import { sumOver } from '../../model/sums';
import type { Estimates } from '../branching/context';

/** `pairShare` tries all subsets of at most this many goods. */
export const MAX_MOVED = 7;

const sums = new Float64Array(2 ** MAX_MOVED);

/**
 * A lower bound on what an agent gets by splitting her bundle and a richer one into two piles and taking the poorer:
 * the best over the ways to move a few goods across. `own` and `theirs` are her values for the two.
 */
export function pairShare(
  row: readonly number[],
  mine: Bundle,
  other: Bundle,
  own: number,
  theirs: number,
): number {
  // One good can stay put, as the two piles have no order.
  const fromOther = Math.min(other.length - 1, Math.max(4, MAX_MOVED - mine.length));
  const moved = fromOther + Math.min(mine.length, MAX_MOVED - fromOther);
  const gap = theirs - own;
  let gain = 0;
  sums[0] = 0;
  for (let place = 0, count = 1; place < moved; place++, count *= 2) {
    const change = place < fromOther ? row[other[place]] : -row[mine[place - fromOther]];
    for (let subset = 0; subset < count; subset++) {
      const sum = (sums[count + subset] = sums[subset] + change);
      if (sum > gain && gap - sum > gain) gain = Math.min(sum, gap - sum);
    }
  }
  return own + gain;
}

/** What the energy needs of a setting. Amounts are estimates of utilities as typed. */
export interface ShareEstimator {
  worth(agent: number, bundle: Bundle): number;
  /** theirs × her weight / the other's weight. */
  matching(agent: number, other: number, theirs: number): number;
  /** For goods, 1 − own / claim. */
  relativeDeficit(agent: number, own: number, claim: number): number;
  /** False only if no split of the two bundles can serve her better. */
  mayGain(agent: number, other: number, bundle: Bundle, own: number, theirs: number): boolean;
  /** At least `own`, and no more than her share over the pair if that is higher. */
  pairShare(agent: number, other: number, mine: Bundle, bundle: Bundle, own: number, theirs: number): number;
}

export function goodsEstimator(estimates: Estimates): ShareEstimator {
  return {
    worth: (agent, bundle) => sumOver(estimates[agent], bundle),
    matching: (_agent, _other, theirs) => theirs,
    relativeDeficit: (_agent, own, claim) => 1 - own / claim,
    mayGain: (_agent, _other, bundle, own, theirs) => theirs > own && bundle.length > 1,
    pairShare: (agent, _other, mine, bundle, own, theirs) =>
      pairShare(estimates[agent], mine, bundle, own, theirs),
  };
}

/** Added to every shortfall, so that a slight one still counts. */
const SHORTFALL_OFFSET = 0.002;
/** A shortfall below this part of a share may be mere rounding. */
const NOISE = 1e-13;

const shortfall = (part: number): number => (part > NOISE ? part + SHORTFALL_OFFSET : 0);

/**
 * The annealing's cost function, updated as bundles change: the sum over ordered pairs of agents of
 * shortfall from the pair's share + penalty weight × envy. A pair with a shortfall is a fault, which GMMS rules out;
 * envy only makes a violation likely. It guides the local search and proves nothing.
 */
export class Energy {
  readonly bundles: Bundle[];
  /** By agent: how much her envy counts. */
  readonly penaltyWeights: number[];
  /** How many pairs could be split better. */
  faults = 0;
  private readonly owns: number[];
  /** Row `agent`, column `other`: her term for that bundle. */
  private readonly costs: Float64Array;
  private readonly faulty: Uint8Array;
  /** By agent: the sum of her row and her column. */
  private readonly loads: number[];
  private fault = 0;

  constructor(
    private readonly estimator: ShareEstimator,
    start: Allocation,
  ) {
    this.bundles = [...start];
    this.penaltyWeights = start.map(() => 0);
    this.owns = start.map((bundle, agent) => estimator.worth(agent, bundle));
    this.loads = start.map(() => 0);
    this.costs = new Float64Array(start.length ** 2);
    this.faulty = new Uint8Array(start.length ** 2);
  }

  /** A random pair that `agent` could split better. Needs `faults > 0`. */
  randomFault(random: Random): { agent: number; other: number } {
    const later = this.faulty.indexOf(1, randomBelow(random, this.faulty.length));
    const place = later < 0 ? this.faulty.indexOf(1) : later;
    return { agent: Math.floor(place / this.owns.length), other: place % this.owns.length };
  }

  /** Whether the energy would rise by less than `allowance` if the two agents held these bundles. */
  allows(a: number, first: Bundle, b: number, second: Bundle, allowance: number): boolean {
    const { bundles, owns, estimator, costs } = this;
    const ownA = estimator.worth(a, first);
    const ownB = estimator.worth(b, second);
    let left =
      allowance + this.loads[a] + this.loads[b] - costs[a * owns.length + b] - costs[b * owns.length + a];
    left -= this.between(a, first, ownA, b, second) + this.between(b, second, ownB, a, first);
    for (let other = 0; other < bundles.length && left > 0; other++) {
      if (other === a || other === b) continue;
      const bundle = bundles[other];
      left -= this.between(a, first, ownA, other, bundle) + this.between(b, second, ownB, other, bundle);
      left -=
        this.between(other, bundle, owns[other], a, first) +
        this.between(other, bundle, owns[other], b, second);
    }
    return left > 0;
  }

  /** Also call it when her penalty weight has changed. */
  give(agent: number, bundle: Bundle): void {
    const { bundles, owns } = this;
    bundles[agent] = bundle;
    owns[agent] = this.estimator.worth(agent, bundle);
    for (let other = 0; other < bundles.length; other++) {
      if (other === agent) continue;
      this.store(agent, other, this.between(agent, bundle, owns[agent], other, bundles[other]));
      this.store(other, agent, this.between(other, bundles[other], owns[other], agent, bundle));
    }
  }

  /** Her term for another bundle. Leaves in `fault` whether the pair could be split better. */
  private between(agent: number, mine: Bundle, own: number, other: number, bundle: Bundle): number {
    const { estimator } = this;
    const theirs = estimator.worth(agent, bundle);
    this.fault = 0;
    if (!estimator.mayGain(agent, other, bundle, own, theirs)) return 0;
    const deficit = shortfall(
      estimator.relativeDeficit(agent, own, estimator.pairShare(agent, other, mine, bundle, own, theirs)),
    );
    if (deficit > 0) this.fault = 1;
    return (
      deficit +
      this.penaltyWeights[agent] *
        estimator.relativeDeficit(agent, own, estimator.matching(agent, other, theirs))
    );
  }

  private store(agent: number, other: number, cost: number): void {
    const place = agent * this.owns.length + other;
    const change = cost - this.costs[place];
    this.loads[agent] += change;
    this.loads[other] += change;
    this.costs[place] = cost;
    this.faults += this.fault - this.faulty[place];
    this.faulty[place] = this.fault;
  }
}
