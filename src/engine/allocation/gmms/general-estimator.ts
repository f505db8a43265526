import { subsetValues } from '../../maximin/general/subset-table';
import { indices, maskOf, type Bundle } from '../../model/allocation';
import { approximate } from '../../model/rational';
import { sumOver } from '../../model/sums';
import { sizeOf, weightOf, type Valuations } from '../../model/valuations';
import type { Estimates, SearchContext } from '../branching/context';
import { MAX_MOVED, type ShareEstimator } from './energy';

const sums = new Float64Array(2 ** MAX_MOVED);

/** For every setting but plain goods. */
export class GeneralEstimator implements ShareEstimator {
  /** By agent: no bundle is worth more to her, or costs more. */
  readonly sizes: readonly number[];
  private readonly valuations: Valuations;
  private readonly estimates: Estimates;
  private readonly weights: readonly number[];
  /** With combinations, by agent: the worth of every bundle. */
  private readonly tables: Float64Array[] | null;

  constructor({ valuations, estimates }: SearchContext) {
    this.valuations = valuations;
    this.estimates = estimates;
    this.sizes = valuations.scales.map((scale, agent) => approximate(sizeOf(valuations, agent), scale));
    this.weights = estimates.map((_, agent) =>
      approximate(weightOf(valuations, agent), weightOf(valuations, 0)),
    );
    this.tables = valuations.combinations.length > 0 ? [] : null;
  }

  worth(agent: number, bundle: Bundle): number {
    return this.tables
      ? this.tableOf(this.tables, agent)[maskOf(bundle)]
      : sumOver(this.estimates[agent], bundle);
  }

  matching(agent: number, other: number, theirs: number): number {
    return (theirs * this.weights[agent]) / this.weights[other];
  }

  relativeDeficit(agent: number, own: number, claim: number): number {
    if (own >= claim) return 0;
    const { signed, monotone, agentCount } = this.valuations;
    if (signed) return ((claim - own) * agentCount) / this.sizes[agent];
    return monotone ? 1 - own / claim : 1 - claim / own;
  }

  mayGain(agent: number, other: number, bundle: Bundle, own: number, theirs: number): boolean {
    return this.tables ? bundle.length > 1 : this.matching(agent, other, theirs) > own;
  }

  pairShare(agent: number, other: number, mine: Bundle, bundle: Bundle, own: number, theirs: number): number {
    const fromOther = Math.min(bundle.length, Math.max(4, MAX_MOVED - mine.length));
    const moved = fromOther + Math.min(mine.length, MAX_MOVED - fromOther);
    let best = own;
    if (this.tables) {
      const table = this.tableOf(this.tables, agent);
      const [first, second] = [maskOf(mine), maskOf(bundle)];
      const movable = maskOf(bundle.slice(0, fromOther)) | maskOf(mine.slice(0, moved - fromOther));
      for (let subset = movable; subset > 0; subset = (subset - 1) & movable)
        best = Math.max(best, Math.min(table[first ^ subset], table[second ^ subset]));
      return best;
    }
    const [row, rate] = [this.estimates[agent], this.matching(agent, other, 1)];
    sums[0] = 0;
    for (let place = 0, count = 1; place < moved; place++, count *= 2) {
      const change = place < fromOther ? row[bundle[place]] : -row[mine[place - fromOther]];
      for (let subset = 0; subset < count; subset++) {
        const gain = (sums[count + subset] = sums[subset] + change);
        if (own + gain > best) best = Math.max(best, Math.min(own + gain, (theirs - gain) * rate));
      }
    }
    return best;
  }

  private tableOf(tables: Float64Array[], agent: number): Float64Array {
    const { valuations } = this;
    const { goodCount, scales } = valuations;
    return (tables[agent] ??= subsetValues(valuations, agent, indices(goodCount), scales[agent]));
  }
}
