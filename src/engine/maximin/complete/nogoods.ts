const MOST_WORDS = 2 ** 19;
const WORD = 30;
/** Most searches end within this many states, and are quicker with no table. */
const STATES_WITHOUT_TABLE = 32;
const FIRST_SLOTS = 256;
const GROWTH = 8;

/** A state of a search for piles: a count of piles, and then one bit for each of so many goods, all clear. */
export function newState(pileCount: number, goodCount: number): number[] {
  const state = [pileCount];
  for (let bit = 0; bit < goodCount; bit += WORD) state.push(0);
  return state;
}

export function toggleBit(state: number[], bit: number): void {
  state[1 + Math.floor(bit / WORD)] ^= 1 << (bit % WORD);
}

/**
 * Nogoods: states known to fail, each a fixed number of words. A state is stored whole, so a match is never a mere
 * collision. The table grows up to 2 MB, and a new state replaces whatever had its slot.
 */
export class Nogoods {
  private table: Int32Array | null = null;
  private slots = 0;
  private added = 0;

  constructor(private readonly width: number) {}

  /** The state of all zeros counts as present, so callers must never ask about it. */
  has(state: readonly number[]): boolean {
    const { table, width } = this;
    if (!table) return false;
    const start = this.startOf(state);
    for (let word = 0; word < width; word++) if (table[start + word] !== state[word]) return false;
    return true;
  }

  add(state: readonly number[]): void {
    if (
      ++this.added > Math.max(STATES_WITHOUT_TABLE, this.slots) &&
      GROWTH * this.slots * this.width <= MOST_WORDS
    ) {
      this.slots = Math.max(FIRST_SLOTS, GROWTH * this.slots);
      this.table = new Int32Array(this.slots * this.width);
    }
    const { table, width } = this;
    if (!table) return;
    const start = this.startOf(state);
    for (let word = 0; word < width; word++) table[start + word] = state[word];
  }

  private startOf(state: readonly number[]): number {
    let hash = 0;
    for (let word = 0; word < this.width; word++) {
      hash = Math.imul(hash ^ state[word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return (hash & (this.slots - 1)) * this.width;
  }
}
