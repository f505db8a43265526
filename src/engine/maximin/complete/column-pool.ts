/** A column pool: piles that could be made from the free goods, each of which reaches the target. */
export class ColumnPool {
  size = 0;
  /** Pile p holds the places from `members[starts[p]]` up to, but not including, `members[starts[p + 1]]`. */
  readonly members: Int16Array;
  readonly starts: Int32Array;
  /** Each pile's weight beyond the target, and its reduced cost. */
  readonly wastes: Float64Array;
  readonly reducedCosts: Float64Array;
  /** All the piles. A search moves those still in play to the front, so going deeper takes no memory. */
  readonly order: Int32Array;
  /**
   * Whether it has every minimal pile within the slack and the duality gap. Only then does failure prove anything.
   */
  complete = true;

  constructor(capacity: number, memberCount = 8 * capacity + 64) {
    this.members = new Int16Array(memberCount);
    this.starts = new Int32Array(capacity + 1);
    this.wastes = new Float64Array(capacity);
    this.reducedCosts = new Float64Array(capacity);
    this.order = new Int32Array(capacity);
  }

  /** False if there is no room. */
  add(pile: ArrayLike<number>, length: number, waste: number, reducedCost: number): boolean {
    const { size } = this;
    const start = this.starts[size];
    if (size === this.order.length || start + length > this.members.length) return false;
    for (let member = 0; member < length; member++) this.members[start + member] = pile[member];
    this.starts[size + 1] = start + length;
    this.wastes[size] = waste;
    this.reducedCosts[size] = reducedCost;
    this.order[size] = this.size++;
    return true;
  }

  holds(pile: number, place: number): boolean {
    for (let member = this.starts[pile]; member < this.starts[pile + 1]; member++) {
      if (this.members[member] === place) return true;
    }
    return false;
  }

  /** Of the first `count` piles in `order`, moves those that pass the test to the front, and counts them. */
  filter(count: number, passes: (pile: number) => boolean): number {
    const { order } = this;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const pile = order[index];
      order[index] = order[kept];
      order[kept] = pile;
      kept += +passes(pile);
    }
    return kept;
  }

  /** Moves one of the first `count` piles in `order` to be the last of them. */
  retire(pile: number, count: number): void {
    this.order[this.order.indexOf(pile)] = this.order[count - 1];
    this.order[count - 1] = pile;
  }
}
