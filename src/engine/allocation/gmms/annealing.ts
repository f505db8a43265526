import type { Meter, Work } from '../../anytime/work';
import type { Allocation } from '../../model/allocation';
import { ONE } from '../../model/rational';
import type { Estimates } from '../branching/estimates';
import type { GmmsRecord } from './gmms-incumbent';
import { Walk } from './metropolis';
import { redress } from './repair';

/** Heat is a rise in unrest that the walk often accepts. */
const HOT = 0.02;
const COLD = 0.001;
/** No one setting suits every instance, so the rounds go through these tempers, and these factors on the heat. */
const TEMPERS = [0.3, 0.6, 0.15];
const WARMTHS = [1, 1, 0.3, 2];
const FIRST_STEPS_PER_GOOD = 50;
const GROWTH = 1.3;
/** What the checker may spend on one share. It grows whenever that was too little. */
const FIRST_SLICES = 10;

/**
 * Local search that ends only with a GMMS allocation on record: ever longer rounds of annealing. `floors` are lower
 * bounds on the maximin shares, and may be filled in as it goes.
 */
export function* anneal(
  estimates: Estimates,
  floors: readonly number[],
  record: GmmsRecord,
  meter: Meter,
): Work {
  const walk = new Walk(estimates, record.allocation, record.allocation);
  let slices = FIRST_SLICES;
  for (let round = 0; !record.found; round++) {
    yield* walk.settle(floors, TEMPERS[round % TEMPERS.length], meter);
    const length = FIRST_STEPS_PER_GOOD * estimates[0].length * GROWTH ** round;
    const cooling = (COLD / HOT) ** (1 / length);
    for (let step = 0, heat = HOT * WARMTHS[round % WARMTHS.length]; step < length; step++, heat *= cooling) {
      if (meter.spend(walk.effort)) yield;
      record.examined++;
      if (!walk.step(heat, 0)) continue;
      const objection = yield* record.offer(walk.allocation, slices);
      if (record.found) return;
      if (objection) walk.hear(objection);
      else slices *= GROWTH;
    }
    yield* redress(estimates, walk.allocation, record, (slices *= GROWTH));
  }
}

const TIDY_TEMPER = 0.15;
const TIDY_ROUNDS = 8;
const TIDY_STEPS_PER_GOOD = 200;
const TIDY_EFFORT_PER_ROUND = 20_000_000;

/** Replaces a GMMS allocation on record with others that are fewer moves from `home`, as far as a short walk finds them. */
export function* walkHome(estimates: Estimates, home: Allocation, record: GmmsRecord, meter: Meter): Work {
  const walk = new Walk(estimates, record.allocation, home);
  const length = Math.min(TIDY_STEPS_PER_GOOD * estimates[0].length, TIDY_EFFORT_PER_ROUND / walk.effort);
  const cooling = (COLD / HOT) ** (1 / length);
  let fewest = walk.moved;
  for (let round = 0; round < TIDY_ROUNDS && fewest > 1; round++) {
    yield* walk.settle([], TIDY_TEMPER, meter);
    for (let step = 0, heat = HOT; step < length && fewest > 1; step++, heat *= cooling) {
      if (meter.spend(walk.effort)) yield;
      if (!walk.step(heat, (1.5 + round / 2) * heat) || walk.moved >= fewest) continue;
      const { allocation } = walk;
      const { ratio, objection } = yield* record.judge(allocation, ONE, FIRST_SLICES);
      if (objection) walk.hear(objection);
      else if (ratio.numerator > 0n) [record.allocation, fewest] = [allocation, walk.moved];
    }
  }
}
