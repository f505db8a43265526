// The covering knapsack, by dynamic programming: the pricing problem of the configuration LP.
//
// Needs whole weights, and whole prices that sum to less than 2^30.
// Ensures the least price of reaching each weight, and a pile that has it.
// Sound because every sum fits 32 bits, so nothing is rounded.

const UNREACHABLE = 2 ** 30;

export class Knapsack {
  private readonly width: number;
  /** Row `place`, column `weight`: the least price of that much or more, from the goods at that place and later. */
  private readonly table: Int32Array;
  private prices: readonly number[] = [];

  constructor(
    private readonly weights: readonly number[],
    heaviest: number,
  ) {
    this.width = heaviest + 1;
    this.table = new Int32Array((weights.length + 1) * this.width).fill(
      UNREACHABLE,
      weights.length * this.width + 1,
    );
  }

  reprice(prices: readonly number[]): void {
    const { weights, width, table } = this;
    this.prices = prices;
    for (let place = weights.length - 1; place >= 0; place--) {
      const weight = Math.min(weights[place], width);
      const price = prices[place] | 0;
      const row = place * width;
      for (let cell = row; cell < row + weight; cell++) table[cell] = Math.min(price, table[cell + width]);
      for (let cell = row + weight; cell < row + width; cell++) {
        const without = table[cell + width];
        const saving = (table[cell + width - weight] + price - without) | 0;
        // The lesser of the two without a branch, which the processor could not predict.
        table[cell] = without + (saving & (saving >> 31));
      }
    }
  }

  cheapest(weight: number, from = 0): number {
    return weight <= 0 ? 0 : this.table[from * this.width + weight];
  }

  /** The places of the cheapest pile that starts with this one, or null if no such pile reaches the weight. */
  pileFrom(first: number, weight: number): number[] | null {
    let lack = weight - this.weights[first];
    if (this.cheapest(lack, first + 1) >= UNREACHABLE) return null;
    const pile = [first];
    for (let place = first + 1; lack > 0; place++) {
      const after = lack - this.weights[place];
      if (this.prices[place] + this.cheapest(after, place + 1) !== this.cheapest(lack, place)) continue;
      pile.push(place);
      lack = after;
    }
    return pile;
  }
}
