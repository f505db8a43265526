// The dual simplex method with steepest-edge pricing, for the LP relaxation of an exact cover: use each free item once,
// at the least cost. A child node starts from its parent's basis, and needs only a few pivots.
//
// Needs reduced costs in the pool that agree with its duals, and are not negative.
// Ensures approximate duals, and nothing more: it works in floating point.
// Sound because its duals only suggest prices, which the caller checks in whole numbers.

import { indices } from '../../model/allocation';
import type { ColumnPool } from './column-pool';
import type { Residual } from './residual';

/** In the basis, an artificial or dropped column, whose level must come to 0. */
const DROPPED = -1;

const TOLERANCE = 1e-7;
const NEGLIGIBLE = 1e-12;

export class DualSimplex {
  /** The free kinds, and for each of them a dual. */
  readonly kinds: number[];
  readonly duals: Float64Array;
  /** By row: the column, and how much of it the present solution uses. */
  readonly basis: number[] = [];
  readonly levels: number[] = [];
  /** For each free place, the index of its kind in `kinds`. */
  readonly indexOf: Int32Array;
  /** The rows of the basis's inverse, over the free kinds, and their squared lengths. */
  private readonly inverse: Float64Array;
  private readonly norms: number[] = [];

  /** `rates` is room for one number for each column. */
  constructor(
    private readonly residual: Residual,
    private readonly columns: ColumnPool,
    private readonly rates: Float64Array,
    parent?: DualSimplex,
  ) {
    const { counts } = residual;
    const kinds = (this.kinds = indices(counts.length).filter((kind) => counts[kind] > 0));
    const width = kinds.length;
    const height = parent?.basis.length ?? width;
    this.indexOf = new Int32Array(counts.length);
    this.duals = new Float64Array(width);
    this.inverse = new Float64Array(height * width);
    kinds.forEach((kind, index) => {
      this.indexOf.fill(index, kind, kind + counts[kind]);
      this.duals[index] = parent ? parent.duals[parent.indexOf[kind]] : 0;
    });
    for (let row = 0; row < height; row++) {
      let [level, norm] = [0, 0];
      for (let index = 0, to = this.basis.length * width; index < width; index++) {
        const kind = kinds[index];
        const entry = parent
          ? parent.inverse[row * parent.kinds.length + parent.indexOf[kind]]
          : +(index === row);
        this.inverse[to + index] = entry;
        level += entry * counts[kind];
        norm += entry * entry;
      }
      // A row that involved only items now taken is redundant.
      if (norm < NEGLIGIBLE) continue;
      this.basis.push(parent ? parent.basis[row] : DROPPED);
      this.levels.push(level);
      this.norms.push(norm);
    }
  }

  /** Bars these columns, if they are in the basis. */
  drop(barred: (column: number) => boolean): void {
    this.basis.forEach((column, row) => {
      if (column !== DROPPED && barred(column)) this.basis[row] = DROPPED;
    });
  }

  /**
   * One pivot among the first `count` columns in order, which raises the dual objective by up to `maxRise`. Gives the
   * rise, or null if the basis is optimal.
   */
  pivot(count: number, maxRise: number): number | null {
    const { inverse, duals, levels, basis, norms, indexOf, rates } = this;
    const { members, starts, reducedCosts, order } = this.columns;
    const width = duals.length;
    let leaving = -1;
    for (let row = 0, steepest = 0; row < basis.length; row++) {
      const excess = basis[row] === DROPPED ? Math.abs(levels[row]) : -levels[row];
      if (excess < TOLERANCE || excess * excess <= steepest * norms[row]) continue;
      steepest = (excess * excess) / norms[row];
      leaving = row;
    }
    if (leaving < 0) return null;

    const from = leaving * width;
    const sign = Math.sign(levels[leaving]);
    const direction = this.residual.scratch;
    for (let place = 0; place < direction.length; place++)
      direction[place] = sign * inverse[from + indexOf[place]];
    let entering = -1;
    let step = maxRise / Math.abs(levels[leaving]);
    for (let index = 0; index < count; index++) {
      const column = order[index];
      let rate = 0;
      for (let member = starts[column], end = starts[column + 1]; member < end; member++)
        rate += direction[members[member]];
      rates[index] = rate;
      if (reducedCosts[column] < step * rate && rate > TOLERANCE) {
        step = Math.max(0, reducedCosts[column] / rate);
        entering = column;
      }
    }
    for (let index = 0; index < count; index++) reducedCosts[order[index]] -= step * rates[index];
    for (let index = 0; index < width; index++) duals[index] += step * sign * inverse[from + index];
    if (entering < 0) return maxRise;
    const rise = step * Math.abs(levels[leaving]);
    this.exchange(leaving, entering);
    return rise;
  }

  private exchange(leaving: number, entering: number): void {
    const { inverse, levels, norms, indexOf } = this;
    const { members, starts } = this.columns;
    const width = this.duals.length;
    const from = leaving * width;
    const rateIn = (row: number): number => {
      let rate = 0;
      for (let member = starts[entering]; member < starts[entering + 1]; member++)
        rate += inverse[row * width + indexOf[members[member]]];
      return rate;
    };
    const scale = 1 / rateIn(leaving);
    for (let index = 0; index < width; index++) inverse[from + index] *= scale;
    norms[leaving] *= scale * scale;
    levels[leaving] *= scale;
    this.basis[leaving] = entering;
    for (let row = 0; row < levels.length; row++) {
      const rate = row === leaving ? 0 : rateIn(row);
      if (Math.abs(rate) < NEGLIGIBLE) continue;
      let norm = 0;
      for (let index = 0, to = row * width; index < width; index++) {
        const entry = (inverse[to + index] -= rate * inverse[from + index]);
        norm += entry * entry;
      }
      levels[row] -= rate * levels[leaving];
      norms[row] = norm;
    }
  }
}
