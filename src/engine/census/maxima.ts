import type { Work } from '../anytime/anytime';

const LEAF_SIZE = 12;
const QUERIES_PER_SLICE = 2048;
const EMPTY = -1;

/** A node of a k-d tree: a range of the vectors, and the largest of each of their coordinates. */
interface Node {
  readonly from: number;
  readonly to: number;
  readonly corner: readonly number[];
  readonly upper: Node | null;
  readonly lower: Node | null;
}

/** A set of integer vectors, each with a label, that can drop those which another dominates. */
export class Maxima {
  size = 0;
  /** Each vector, followed by its label. */
  private rows: Int32Array;
  /** A hash table of offsets into the rows, with linear probing, at most half full. */
  private slots = new Int32Array(16).fill(EMPTY);
  private readonly stride: number;

  constructor(private readonly dimension: number) {
    this.stride = dimension + 1;
    this.rows = new Int32Array((this.stride * this.slots.length) / 2);
  }

  has(vector: Int32Array): boolean {
    return this.slots[this.slotOf(vector, 0)] !== EMPTY;
  }

  /** A vector that is there already keeps its label. */
  add(vector: Int32Array, label: number): void {
    const slot = this.slotOf(vector, 0);
    if (this.slots[slot] !== EMPTY) return;
    const offset = (this.slots[slot] = this.size++ * this.stride);
    this.rows.set(vector, offset);
    this.rows[offset + this.dimension] = label;
    if (this.size * this.stride < this.rows.length) return;
    const rows = new Int32Array(2 * this.rows.length);
    rows.set(this.rows);
    this.rows = rows;
    this.slots = new Int32Array(2 * this.slots.length);
    this.rehash();
  }

  labels(): Int32Array {
    return new Int32Array(this.size).map((_, place) => this.rows[place * this.stride + this.dimension]);
  }

  *dropDominated(): Work {
    const { rows, stride } = this;
    const tree = this.build(0, this.size * stride);
    const dominated = new Uint8Array(this.size);
    for (let place = 0; place < dominated.length; place++) {
      if (place % QUERIES_PER_SLICE === 0) yield;
      dominated[place] = Number(this.dominates(tree, place * stride));
    }
    this.size = 0;
    dominated.forEach((drop, place) => {
      if (!drop) rows.copyWithin(this.size++ * stride, place * stride, (place + 1) * stride);
    });
    this.rehash();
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

  private rehash(): void {
    this.slots.fill(EMPTY);
    for (let offset = 0; offset < this.size * this.stride; offset += this.stride)
      this.slots[this.slotOf(this.rows, offset)] = offset;
  }

  /** Reorders the rows, halving the widest side of each box. The vectors differ, so neither half is empty. */
  private build(from: number, to: number): Node {
    const { rows, stride, dimension } = this;
    const corner: number[] = [];
    let [widest, width] = [0, -1];
    for (let axis = 0; axis < dimension; axis++) {
      let [least, most] = [rows[from + axis], rows[from + axis]];
      for (let at = from + axis; at < to; at += stride) {
        least = Math.min(least, rows[at]);
        most = Math.max(most, rows[at]);
      }
      corner.push(most);
      if (most - least > width) [widest, width] = [axis, most - least];
    }
    if (to - from <= LEAF_SIZE * stride) return { from, to, corner, upper: null, lower: null };
    const middle = corner[widest] - width / 2;
    let cut = from;
    for (let offset = from; offset < to; offset += stride) {
      if (rows[offset + widest] > middle) continue;
      for (let axis = 0; axis < stride; axis++) {
        const moved = rows[cut + axis];
        rows[cut + axis] = rows[offset + axis];
        rows[offset + axis] = moved;
      }
      cut += stride;
    }
    return { from, to, corner, upper: this.build(cut, to), lower: this.build(from, cut) };
  }

  /** Whether some other vector under the node is at least the one at this offset, in every coordinate. */
  private dominates({ from, to, corner, upper, lower }: Node, offset: number): boolean {
    const { rows, stride, dimension } = this;
    for (let axis = 0; axis < dimension; axis++) if (corner[axis] < rows[offset + axis]) return false;
    if (upper && lower) return this.dominates(upper, offset) || this.dominates(lower, offset);
    for (let rival = from; rival < to; rival += stride) {
      let axis = 0;
      while (axis < dimension && rows[rival + axis] >= rows[offset + axis]) axis++;
      if (axis === dimension && rival !== offset) return true;
    }
    return false;
  }
}
