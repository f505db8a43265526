import type { Coroutine } from '../anytime/anytime';

const LEAF_SIZE = 32;
const EMPTY = -1;
const DOMINATED = -1;
/** Far above the rounding error of a sum of scores. */
const MARGIN = 1e-12;

/** The bounds of some vectors: of each coordinate, and of the sum of scores. */
interface Box {
  readonly min: Int32Array;
  readonly max: Int32Array;
  readonly minScore: number;
}

/** A set of integer vectors, each with a label of 0 or more, that can drop those which another dominates. */
export class Maxima {
  size = 0;
  /** Each vector, followed by its label. A vector is named by its offset here. */
  private rows = new Int32Array(0);
  /** A hash table of offsets, with linear probing. */
  private slots = new Int32Array(0);
  private readonly dimension: number;
  private readonly stride: number;

  /**
   * `scores` gives each coordinate, by axis, a number from −1 to 1 that never falls as the coordinate rises. They change
   * no answer, but save most of the work where all vectors have nearly the same sum of scores. The set grows past its
   * capacity if it must.
   */
  constructor(
    private readonly scores: readonly Float64Array[],
    capacity: number,
  ) {
    this.dimension = scores.length;
    this.stride = this.dimension + 1;
    this.reserve(capacity);
  }

  has(vector: Int32Array): boolean {
    return this.slots[this.slotOf(vector, 0)] !== EMPTY;
  }

  /** A vector that is there already keeps its label. */
  add(vector: Int32Array, label: number): void {
    if (this.size * this.stride === this.rows.length) this.reserve(2 * this.size);
    const slot = this.slotOf(vector, 0);
    if (this.slots[slot] !== EMPTY) return;
    const offset = (this.slots[slot] = this.size++ * this.stride);
    for (let axis = 0; axis < this.dimension; axis++) this.rows[offset + axis] = vector[axis];
    this.rows[offset + this.dimension] = label;
  }

  labels(): Int32Array {
    return new Int32Array(this.size).map((_, place) => this.rows[place * this.stride + this.dimension]);
  }

  *dropDominated(): Coroutine {
    const { rows, stride, dimension } = this;
    const end = this.size * stride;
    yield* this.markDominated(0, end, end, []);
    this.size = 0;
    for (let offset = 0; offset < end; offset += stride)
      if (rows[offset + dimension] !== DOMINATED)
        rows.copyWithin(this.size++ * stride, offset, offset + stride);
    this.rehash();
  }

  private reserve(capacity: number): void {
    const rows = new Int32Array(capacity * this.stride);
    rows.set(this.rows);
    this.rows = rows;
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * capacity)));
    this.rehash();
  }

  private rehash(): void {
    this.slots.fill(EMPTY);
    for (let offset = 0; offset < this.size * this.stride; offset += this.stride)
      this.slots[this.slotOf(this.rows, offset)] = offset;
  }

  private slotOf(source: Int32Array, start: number): number {
    const { rows, slots, dimension } = this;
    let hash = 0;
    for (let axis = 0; axis < dimension; axis++) {
      hash = Math.imul(hash + source[start + axis], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; ; hash++) {
      const slot = hash & (slots.length - 1);
      const offset = slots[slot];
      if (offset === EMPTY) return slot;
      let axis = 0;
      while (axis < dimension && rows[offset + axis] === source[start + axis]) axis++;
      if (axis === dimension) return slot;
    }
  }

  /**
   * Divide and conquer, as in a k-d tree. The box around the rows is halved across its widest side. Nothing in the lower
   * half dominates anything in the upper, so the upper goes first, and its survivors join the rivals of the lower.
   * Whatever dominates a vector of the range from outside is in `outside`, or survives between `to` and `settled`.
   */
  private *markDominated(from: number, to: number, settled: number, outside: readonly number[]): Coroutine {
    const { rows, stride, dimension } = this;
    const box = this.boxOf(from, to);
    const { min, max } = box;
    const rivals = this.rivalsOf(box, outside, to, settled);
    if (rivals.some((rival) => this.isAtLeast(rival, max, 0))) {
      for (let offset = from; offset < to; offset += stride) rows[offset + dimension] = DOMINATED;
      return;
    }
    if (to - from <= LEAF_SIZE * stride) return this.compareAll(from, to, rivals);
    if (to - from > LEAF_SIZE ** 2 * stride) yield;
    const widths = max.map((value, axis) => value - min[axis]);
    const widest = widths.indexOf(Math.max(...widths));
    // The vectors differ, so neither half is empty.
    const cut = this.partition(from, to, widest, min[widest] + widths[widest] / 2);
    yield* this.markDominated(cut, to, to, rivals);
    yield* this.markDominated(from, cut, to, rivals);
  }

  private rivalsOf(box: Box, outside: readonly number[], from: number, to: number): number[] {
    const { rows, stride, dimension } = this;
    const rivals: number[] = [];
    for (const rival of outside) if (this.mayDominateIn(box, rival)) rivals.push(rival);
    for (let rival = from; rival < to; rival += stride)
      if (rows[rival + dimension] !== DOMINATED && this.mayDominateIn(box, rival)) rivals.push(rival);
    return rivals;
  }

  private compareAll(from: number, to: number, rivals: number[]): void {
    const { rows, stride, dimension } = this;
    for (let offset = from; offset < to; offset += stride) rivals.push(offset);
    for (let offset = from; offset < to; offset += stride) {
      for (let place = rivals.length - 1; place >= 0; place--) {
        if (rivals[place] === offset || !this.isAtLeast(rivals[place], rows, offset)) continue;
        rows[offset + dimension] = DOMINATED;
        break;
      }
    }
  }

  private isAtLeast(offset: number, source: Int32Array, start: number): boolean {
    const { rows, dimension } = this;
    // The sign bits gather without a branch, which would be hard to predict.
    let signs = 0;
    for (let axis = 0; axis < dimension; axis++) signs |= rows[offset + axis] - source[start + axis];
    return signs >= 0;
  }

  /** A rival that dominates a vector in the box still does when it is cut down to the box. */
  private mayDominateIn({ min, max, minScore }: Box, rival: number): boolean {
    if (!this.isAtLeast(rival, min, 0)) return false;
    const { rows, scores } = this;
    let score = 0;
    for (let axis = 0; axis < scores.length; axis++)
      score += scores[axis][Math.min(rows[rival + axis], max[axis])];
    return score >= minScore - MARGIN;
  }

  private boxOf(from: number, to: number): Box {
    const { rows, stride, dimension, scores } = this;
    let minScore = Infinity;
    const [min, max] = [rows.slice(from, from + dimension), rows.slice(from, from + dimension)];
    for (let offset = from; offset < to; offset += stride) {
      let score = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const value = rows[offset + axis];
        score += scores[axis][value];
        if (value < min[axis]) min[axis] = value;
        if (value > max[axis]) max[axis] = value;
      }
      if (score < minScore) minScore = score;
    }
    return { min, max, minScore };
  }

  /** Moves the rows that pass the middle on this axis to the end, and gives the offset of the first. */
  private partition(from: number, to: number, axis: number, middle: number): number {
    const { rows, stride } = this;
    let cut = from;
    for (let offset = from; offset < to; offset += stride) {
      if (rows[offset + axis] > middle) continue;
      for (let place = 0; place < stride; place++) {
        const moved = rows[cut + place];
        rows[cut + place] = rows[offset + place];
        rows[offset + place] = moved;
      }
      cut += stride;
    }
    return cut;
  }
}
