// A certificate of fractional Pareto optimality, by Bellman–Ford in whole numbers.
//
// Needs a complete allocation in which every item's holder has the best sign for it that anyone has.
// Ensures true if there are positive multipliers under which every good lies with an agent of the highest weighted
// value. False says nothing about whole goods.
// Sound because such an allocation has the highest weighted welfare, which a Pareto improvement would raise.

import type { Coroutine, Meter } from '../../anytime/anytime';
import { NOBODY, type Allocation } from '../../model/allocation';
import type { Rational } from '../../model/rational';
import { sizeOf, type Valuations } from '../../model/valuations';

/** Not reduced: that would cost more than it saves. */
interface Fraction extends Rational {
  /** About the length of each, in words of 64 bits. */
  readonly words: number;
}

/** The effort to multiply numbers of these lengths, by Karatsuba's method. */
function productEffort(a: number, b: number): number {
  return 40 + 5 * Math.max(a, b) * Math.min(a, b) ** 0.6;
}

/**
 * The constraints are λ_holder × v_holder(item) ≥ λ_rival × v_rival(item), for every item and rival. Multipliers λ are
 * raised until all hold, or until the raises form a cycle, which proves that none exist.
 */
export function* hasWelfareMultipliers(
  valuations: Valuations,
  allocation: Allocation,
  meter: Meter,
): Coroutine<boolean> {
  const { units } = valuations;
  const lengths = units.map((_, agent) => sizeOf(valuations, agent).toString(16).length / 16);
  const rates = lengths.map((first) =>
    lengths.map((second): Fraction => ({ numerator: 0n, denominator: 1n, words: Math.max(first, second) })),
  );
  const raiseRate = (from: number, to: number, numerator: bigint, denominator: bigint): void => {
    const rate = rates[from][to];
    if (numerator * rate.denominator > rate.numerator * denominator)
      rates[from][to] = { ...rate, numerator, denominator };
  };
  for (const [rival, row] of units.entries()) {
    for (const [holder, bundle] of allocation.entries()) {
      for (const item of bundle) {
        const held = units[holder][item];
        if (held > 0n) raiseRate(rival, holder, row[item], held);
        else if (held < 0n) raiseRate(holder, rival, -held, -row[item]);
      }
      const { words } = rates[rival][holder];
      if (meter.spend(2 * bundle.length * productEffort(words, words))) yield;
    }
  }
  const multipliers = units.map((): Fraction => ({ numerator: 1n, denominator: 1n, words: 0 }));
  const raisedBy = units.map(() => NOBODY);
  // A set is also a queue: a member that is deleted and added again is visited again.
  const queue = new Set(units.keys());
  for (const rival of queue) {
    queue.delete(rival);
    meter.charge(20 * units.length);
    for (const [holder, rate] of rates[rival].entries()) {
      if (rate.numerator === 0n || holder === rival) continue;
      const [from, held] = [multipliers[rival], multipliers[holder]];
      const words = from.words + rate.words;
      const effort = productEffort(from.words, rate.words) + productEffort(words, held.words);
      if (meter.spend(240 + 2 * effort)) yield;
      const [numerator, denominator] = [from.numerator * rate.numerator, from.denominator * rate.denominator];
      if (numerator * held.denominator <= held.numerator * denominator) continue;
      for (let cause = rival; cause !== NOBODY; cause = raisedBy[cause]) if (cause === holder) return false;
      multipliers[holder] = { numerator, denominator, words };
      raisedBy[holder] = rival;
      queue.add(holder);
    }
  }
  return true;
}
