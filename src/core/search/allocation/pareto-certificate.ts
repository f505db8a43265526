import { NOBODY, type Allocation } from '../../allocation';
import type { Valuations } from '../../valuations';
import type { Meter, Work } from '../work';

/** Not reduced: that would cost more than it saves. */
interface Fraction {
  readonly top: bigint;
  readonly bottom: bigint;
}

/**
 * Whether there are positive weights under which every good lies with an agent of the highest weighted value. Then the
 * allocation has the highest weighted welfare, which a Pareto improvement would raise: so there is none. It takes a
 * complete allocation in which no good lies with someone who values it at 0 while another values it.
 *
 * A holder's weight must be at least each rival's times the best rate at which the rival values one of her goods.
 * Bellman and Ford's method raises weights until that holds, or until the raises chase each other round a cycle, when
 * no weights exist. All of it is in whole numbers.
 */
export function* hasWelfareWeights(
  { units }: Valuations,
  allocation: Allocation,
  meter: Meter,
): Work<boolean> {
  const rates: Fraction[][] = [];
  for (const rival of units) {
    rates.push(
      allocation.map((bundle, holder) => {
        let [top, bottom] = [0n, 1n];
        for (const good of bundle) {
          const held = units[holder][good];
          if (rival[good] * bottom > top * held) [top, bottom] = [rival[good], held];
        }
        return { top, bottom };
      }),
    );
    if (meter.spend(80 * rival.length)) yield;
  }
  const weights = units.map((): Fraction => ({ top: 1n, bottom: 1n }));
  const raisedBy = units.map(() => NOBODY);
  // A set is also a queue: a member that is deleted and added again is visited again.
  const queue = new Set(units.keys());
  for (const rival of queue) {
    queue.delete(rival);
    for (const [holder, rate] of rates[rival].entries()) {
      if (meter.spend(400)) yield;
      const [top, bottom] = [weights[rival].top * rate.top, weights[rival].bottom * rate.bottom];
      if (top * weights[holder].bottom <= weights[holder].top * bottom) continue;
      for (let cause = rival; cause !== NOBODY; cause = raisedBy[cause]) if (cause === holder) return false;
      weights[holder] = { top, bottom };
      raisedBy[holder] = rival;
      queue.add(holder);
    }
  }
  return true;
}
