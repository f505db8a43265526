// Wagner's k-tree algorithm, for number partitioning. Each level of the tree merges two lists of signed sums into one
// whose leading bits cancel.
//
// Needs at least one amount, and none negative.
// Ensures signs under which the amounts sum to little. It may miss the best.
// Sound because any signs make a partition, which the caller values exactly.

import type { Meter, Coroutine } from '../../anytime/anytime';

/** Longer amounts are cut to this many bits, so that a double is never as much as 2³¹ away from a sum of them. */
const MAX_BITS = 72;

/** A bell-shaped or triangular list has as many close pairs as an even one that spreads over this many times its mean. */
const SPREAD = 2.25;

/** Sums in which each of some amounts is added or taken away. A sum and its negative are one entry. */
interface Sums {
  readonly values: Float64Array;
  /** The last 32 bits of each, exactly. They restore the digits that a double loses, once the leading ones cancel. */
  readonly tails: Int32Array;
  readonly signsOf: Signs;
}

/** For each amount in an entry's sum, whether it is taken away. It holds no values, so those can be collected. */
type Signs = (entry: number) => boolean[];

/** The first amount is always added; bit 0 of an entry says whether the second is taken away, and so on. */
function signsInFull(count: number): Signs {
  return (entry) => Array.from({ length: count }, (_, place) => (((2 * entry) >> place) & 1) === 1);
}

/** An entry is the sum of one entry from each list, where `~entry` stands for its negative. */
function signsInPairs(first: Signs, second: Signs, pairs: Int32Array): Signs {
  const signed = (signsOf: Signs, entry: number): boolean[] =>
    entry < 0 ? signsOf(~entry).map((minus) => !minus) : signsOf(entry);
  return (entry) => [...signed(first, pairs[2 * entry]), ...signed(second, pairs[2 * entry + 1])];
}

function listInFull(amounts: readonly bigint[]): Sums {
  const values = new Float64Array(2 ** (amounts.length - 1));
  const tails = new Int32Array(values.length);
  amounts.forEach((amount, place) => {
    const [value, tail, length] = [Number(amount), Number(BigInt.asIntN(32, amount)), (1 << place) >> 1];
    for (let entry = 0; entry < length; entry++) {
      values[length + entry] = values[entry] - value;
      tails[length + entry] = tails[entry] - tail;
    }
    for (let entry = 0; entry < Math.max(length, 1); entry++) {
      values[entry] += value;
      tails[entry] += tail;
    }
  });
  return { values, tails, signsOf: signsInFull(amounts.length) };
}

function meanSize({ values }: Sums): number {
  let sum = 0;
  for (let entry = 0; entry < values.length; entry++) sum += Math.abs(values[entry]);
  return sum / values.length;
}

/** Sets the two lists' entries against each other where they are of nearly the same magnitude: at most `size` pairs. */
function join(a: Sums, b: Sums, size: number): Sums {
  const spread = SPREAD * Math.max(meanSize(a), meanSize(b), 1);
  const density = (a.values.length * b.values.length) / (size * spread);
  // Each bucket is a chain of entries, counted from 1.
  const heads = new Int32Array(Math.ceil(2 * spread * density));
  const links = new Int32Array(b.values.length);
  for (let entry = 0; entry < links.length; entry++) {
    const bucket = Math.floor(Math.abs(b.values[entry]) * density);
    if (bucket >= heads.length) continue;
    links[entry] = heads[bucket];
    heads[bucket] = entry + 1;
  }
  const [values, tails, pairs] = [new Float64Array(size), new Int32Array(size), new Int32Array(2 * size)];
  // If no two are close, the sum of the first two stands, so that no list is empty.
  values[0] = a.values[0] + b.values[0];
  tails[0] = a.tails[0] + b.tails[0];
  let count = 0;
  for (let entry = 0; entry < a.values.length; entry++) {
    const value = a.values[entry];
    const bucket = Math.floor(Math.abs(value) * density);
    if (bucket >= heads.length) continue;
    for (let other = heads[bucket] - 1; other >= 0 && count < size; other = links[other] - 1) {
      const minus = +(value < 0 === b.values[other] < 0);
      const rough = value + (1 - 2 * minus) * b.values[other];
      tails[count] = a.tails[entry] + (1 - 2 * minus) * b.tails[other];
      values[count] = rough + ((tails[count] - (rough | 0)) | 0);
      pairs[2 * count] = entry;
      pairs[2 * count++ + 1] = other ^ -minus;
    }
  }
  return {
    values: values.subarray(0, count || 1),
    tails,
    signsOf: signsInPairs(a.signsOf, b.signsOf, pairs),
  };
}

function* listSmall(amounts: readonly bigint[], bits: number, meter: Meter): Coroutine<Sums> {
  const middle = amounts.length >> 1;
  const whole = amounts.length <= bits + 1;
  const sums = whole
    ? listInFull(amounts)
    : join(
        yield* listSmall(amounts.slice(0, middle), bits, meter),
        yield* listSmall(amounts.slice(middle), bits, meter),
        2 ** bits,
      );
  meter.charge(whole ? 10 * sums.values.length : 50 * 2 ** bits);
  while (meter.spend(0)) yield;
  return sums;
}

/** For each amount, whether to take it away. Each list has up to 2^bits sums. */
export function* wagnerKTree(amounts: readonly bigint[], bits: number, meter: Meter): Coroutine<boolean[]> {
  const length = amounts.reduce((all, amount) => all | amount).toString(2).length;
  const cut = amounts.map((amount) => amount >> BigInt(Math.max(0, length - MAX_BITS)));
  const { values, signsOf } = yield* listSmall(cut, bits, meter);
  let best = 0;
  for (let entry = 1; entry < values.length; entry++)
    if (Math.abs(values[entry]) < Math.abs(values[best])) best = entry;
  return signsOf(best);
}
