import type { Allocation, Bundle } from '../../model/allocation';
import { randomBelow, type Random } from '../../model/random';
import { sumOver } from '../../model/sums';
import type { Estimates } from '../branching/estimates';

/** More goods than this are not all tried on both sides. */
const MOST_MOVED = 7;

const sums = new Float64Array(2 ** MOST_MOVED);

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
  const fromOther = Math.min(other.length - 1, Math.max(4, MOST_MOVED - mine.length));
  const moved = fromOther + Math.min(mine.length, MOST_MOVED - fromOther);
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

/** Added to every shortfall, so that a slight one still counts. */
const SHORTFALL_OFFSET = 0.002;
/** A shortfall below this part of a share may be mere rounding. */
const NOISE = 1e-13;

function shortfall(own: number, share: number): number {
  const part = 1 - own / share;
  return part > NOISE ? part + SHORTFALL_OFFSET : 0;
}

/**
 * The energy: a quick measure of how far an allocation is from GMMS, kept up to date as bundles change. It adds up
 * faults, which GMMS rules out, and envy, which only makes a violation likely. It guides the local search and proves
 * nothing.
 */
export class Energy {
  readonly bundles: Bundle[];
  /** By agent: a value that she must reach, and how much her envy counts. */
  readonly floors: number[];
  readonly penaltyWeights: number[];
  /** How many agents fall short of their floor, and how many pairs could be split better. */
  faults = 0;
  private readonly owns: number[];
  /** Row `agent`, column `other`: her term for that bundle. Her own column is for her floor. */
  private readonly costs: Float64Array;
  private readonly faulty: Uint8Array;
  /** By agent: the sum of her row and her column. */
  private readonly loads: number[];
  private fault = 0;

  constructor(
    private readonly estimates: Estimates,
    start: Allocation,
  ) {
    this.bundles = [...start];
    this.floors = start.map(() => 0);
    this.penaltyWeights = start.map(() => 0);
    this.owns = start.map((bundle, agent) => sumOver(estimates[agent], bundle));
    this.loads = start.map(() => 0);
    this.costs = new Float64Array(start.length ** 2);
    this.faulty = new Uint8Array(start.length ** 2);
  }

  /** An agent at fault and the other whose bundle she minds, or herself again if it is her floor. There must be one. */
  someFault(random: Random): [number, number] {
    const later = this.faulty.indexOf(1, randomBelow(random, this.faulty.length));
    const place = later < 0 ? this.faulty.indexOf(1) : later;
    return [Math.floor(place / this.owns.length), place % this.owns.length];
  }

  /** Whether the energy would rise by less than `allowance` if the two agents held these bundles. */
  allows(a: number, first: Bundle, b: number, second: Bundle, allowance: number): boolean {
    const { bundles, owns, estimates, costs } = this;
    const ownA = sumOver(estimates[a], first);
    const ownB = sumOver(estimates[b], second);
    let left =
      allowance + this.loads[a] + this.loads[b] - costs[a * owns.length + b] - costs[b * owns.length + a];
    left -= shortfall(ownA, this.floors[a]) + shortfall(ownB, this.floors[b]);
    if (left <= 0) return false;
    left -= this.between(a, first, ownA, second) + this.between(b, second, ownB, first);
    for (let other = 0; other < bundles.length && left > 0; other++) {
      if (other === a || other === b) continue;
      const bundle = bundles[other];
      left -= this.between(a, first, ownA, bundle) + this.between(b, second, ownB, bundle);
      left -=
        this.between(other, bundle, owns[other], first) + this.between(other, bundle, owns[other], second);
    }
    return left > 0;
  }

  /** Also call it when her floor or penalty weight has changed. */
  give(agent: number, bundle: Bundle): void {
    const { bundles, owns } = this;
    bundles[agent] = bundle;
    owns[agent] = sumOver(this.estimates[agent], bundle);
    const lack = shortfall(owns[agent], this.floors[agent]);
    this.fault = lack > 0 ? 1 : 0;
    this.store(agent, agent, lack);
    for (let other = 0; other < bundles.length; other++) {
      if (other === agent) continue;
      this.store(agent, other, this.between(agent, bundle, owns[agent], bundles[other]));
      this.store(other, agent, this.between(other, bundles[other], owns[other], bundle));
    }
  }

  /** Her term for another bundle. Leaves in `fault` whether the pair could be split better. */
  private between(agent: number, mine: Bundle, own: number, other: Bundle): number {
    const row = this.estimates[agent];
    const theirs = sumOver(row, other);
    this.fault = 0;
    if (theirs <= own || other.length < 2) return 0;
    const lack = shortfall(own, pairShare(row, mine, other, own, theirs));
    if (lack > 0) this.fault = 1;
    return lack + this.penaltyWeights[agent] * (1 - own / theirs);
  }

  private store(agent: number, other: number, cost: number): void {
    const place = agent * this.owns.length + other;
    const change = cost - this.costs[place];
    this.loads[agent] += change;
    if (other !== agent) this.loads[other] += change;
    this.costs[place] = cost;
    this.faults += this.fault - this.faulty[place];
    this.faulty[place] = this.fault;
  }
}
