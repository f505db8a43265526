// The 0/1 knapsack, by dynamic programming: the pricing problem of the configuration LP for chores.
//
// Needs whole sizes, and whole prices that are not negative and sum to less than 2^30.
// Ensures the greatest price that fits each capacity, and a pile that has it.
// Sound because every sum fits 32 bits, so nothing is rounded.

export class PackingKnapsack {
  private readonly width: number;
  /** Row `place`, column `room`: the greatest price that fits, from the chores at that place and later. */
  private readonly table: Int32Array;
  private prices: readonly number[] = [];

  constructor(
    private readonly sizes: readonly number[],
    largest: number,
  ) {
    this.width = largest + 1;
    this.table = new Int32Array((sizes.length + 1) * this.width);
  }

  reprice(prices: readonly number[]): void {
    const { sizes, width, table } = this;
    this.prices = prices;
    for (let place = sizes.length - 1; place >= 0; place--) {
      const size = Math.min(sizes[place], width);
      const price = prices[place] | 0;
      const row = place * width;
      table.copyWithin(row, row + width, row + width + size);
      for (let cell = row + size; cell < row + width; cell++) {
        const without = table[cell + width];
        const loss = (without - table[cell + width - size] - price) | 0;
        // The greater of the two without a branch, which the processor could not predict.
        table[cell] = without - (loss & (loss >> 31));
      }
    }
  }

  dearest(room: number, from = 0): number {
    return this.table[from * this.width + room];
  }

  /** The places of the dearest pile that starts with this one, or null if it does not fit. */
  pileFrom(first: number, capacity: number): number[] | null {
    let room = capacity - this.sizes[first];
    if (room < 0) return null;
    const pile = [first];
    for (let place = first + 1; place < this.sizes.length; place++) {
      const after = room - this.sizes[place];
      if (after < 0 || this.prices[place] + this.dearest(after, place + 1) !== this.dearest(room, place))
        continue;
      pile.push(place);
      room = after;
    }
    return pile;
  }
}
