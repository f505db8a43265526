// The revised simplex method for max gain · x subject to Ax ≤ supplies and x ≥ 0, with column generation and
// Harris's Devex pricing.
//
// Needs supplies that are not negative, so that the slack basis is feasible.
// Ensures approximate duals, and nothing more: it works in floating point.
// Sound because its duals only suggest prices, which the caller checks in whole numbers.

import { indices } from '../../model/allocation';

/** A sparse column of A: +1 for each entry of `takes`, where a row may repeat, and −1 in row `gives` if that is ≥ 0. */
export interface Column {
  gain: number;
  readonly takes: readonly number[];
  readonly gives: number;
}

const MIN_PROFIT = 1e-7;
const MIN_PIVOT = 1e-6;
/** A rate below this is rounding error, and its row is left alone. */
const NEGLIGIBLE = 1e-9;
/** Uneven supplies break the ties on which the method could cycle. */
const PERTURBATION = 1e-7;
/** Older generated columns are dropped. */
const MAX_COLUMNS_PER_ROW = 3;

function product(row: Float64Array, { takes, gives }: Column): number {
  let sum = gives < 0 ? 0 : -row[gives];
  for (let place = 0; place < takes.length; place++) sum += row[takes[place]];
  return sum;
}

function subtractRow(matrix: Float64Array, from: number, times: number, row: Float64Array): void {
  for (let place = 0; place < row.length; place++) matrix[(from + place) | 0] -= times * row[place];
}

export class Simplex {
  /** By row: its shadow price. */
  readonly duals: Float64Array;
  gain = 0;
  private columns: Column[];
  /** Devex's estimates of the squared lengths of edges: each column's, and the last pivot's. */
  private lengths: number[] = [];
  private pivotLength = 0;
  private readonly size: number;
  /** The inverse of the basis, row after row. */
  private readonly inverse: Float64Array;
  private readonly levels: Float64Array;
  private readonly direction: Float64Array;
  /** The last pivot's row of the inverse. */
  private readonly pivotRow: Float64Array;
  private readonly basis: Column[];
  private readonly permanent: number;

  /** The `permanent` columns are never dropped. */
  constructor(supplies: readonly number[], permanent: readonly Column[]) {
    const size = (this.size = supplies.length);
    this.duals = new Float64Array(size);
    this.direction = new Float64Array(size);
    this.pivotRow = new Float64Array(size);
    this.inverse = new Float64Array(size * size);
    for (let row = 0; row < size; row++) this.inverse[row * size + row] = 1;
    this.levels = Float64Array.from(
      supplies,
      (supply, row) => supply + PERTURBATION * (1 + ((row * 0.618034) % 1)),
    );
    this.columns = [...indices(size).map((row) => ({ gain: 0, takes: [row], gives: -1 })), ...permanent];
    this.basis = this.columns.slice(0, size);
    this.permanent = this.columns.length;
  }

  get pivotEffort(): number {
    return 0.7 * this.size ** 2 + 8 * this.columns.length;
  }

  add(columns: readonly Column[]): void {
    const surplus = this.columns.length - this.permanent - MAX_COLUMNS_PER_ROW * this.size;
    if (surplus > 0) this.columns.splice(this.permanent, surplus);
    this.columns = this.columns.concat(columns);
    this.lengths = this.columns.map(() => 1);
    this.pivotLength = 0;
  }

  /** The basis stays feasible, so the next pivots go on from it. */
  setGain(column: Column, gain: number): void {
    const { size, inverse, duals } = this;
    const [row, rise] = [this.basis.indexOf(column), gain - column.gain];
    column.gain = gain;
    if (row < 0 || rise === 0) return;
    subtractRow(duals, 0, -rise, inverse.subarray(row * size, (row + 1) * size));
    this.gain += rise * this.levels[row];
  }

  /** How much of the column the present solution uses. */
  level(column: Column): number {
    return this.levels[this.basis.indexOf(column)] ?? 0;
  }

  profit(column: Column): number {
    return column.gain - product(this.duals, column);
  }

  /** Brings in the column that gains most for the length of its edge. False if there is none. */
  pivot(): boolean {
    const { size, inverse, levels, direction, duals, columns, lengths, pivotRow, pivotLength } = this;
    let entering: Column | undefined;
    let profit = 0;
    let steepest = 0;
    for (let place = 0; place < columns.length; place++) {
      const candidate = this.profit(columns[place]);
      if (candidate <= MIN_PROFIT) continue;
      lengths[place] = Math.max(lengths[place], product(pivotRow, columns[place]) ** 2 * pivotLength);
      if (candidate ** 2 <= steepest * lengths[place]) continue;
      entering = columns[place];
      profit = candidate;
      steepest = candidate ** 2 / lengths[place];
      this.pivotLength = lengths[place];
    }
    if (!entering) return false;

    const { takes, gives } = entering;
    let leaving = -1;
    let level = Infinity;
    for (let row = 0; row < size; row++) {
      let rate = gives < 0 ? 0 : -inverse[row * size + gives];
      for (let place = 0; place < takes.length; place++) rate += inverse[row * size + takes[place]];
      direction[row] = rate;
      if (rate > MIN_PIVOT && levels[row] < level * rate) {
        leaving = row;
        level = Math.max(0, levels[row] / rate);
      }
    }
    if (leaving < 0) return false;

    const from = leaving * size;
    const scale = 1 / direction[leaving];
    for (let place = 0; place < size; place++)
      duals[place] += profit * (pivotRow[place] = inverse[from + place] *= scale);
    for (let row = 0; row < size; row++) {
      const rate = direction[row];
      if (row === leaving || Math.abs(rate) < NEGLIGIBLE) continue;
      levels[row] -= level * rate;
      subtractRow(inverse, row * size, rate, pivotRow);
    }
    levels[leaving] = level;
    this.basis[leaving] = entering;
    this.gain += profit * level;
    return true;
  }
}
