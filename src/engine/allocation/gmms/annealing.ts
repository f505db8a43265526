// Simulated annealing for a GMMS allocation, in ever longer rounds.
//
// Needs two agents or more, and a complete incumbent.
// Ensures that the incumbent only improves. It ends only with a GMMS allocation.
// Sound because the energy only proposes allocations, and the exact checker decides which are kept.

import type { Coroutine } from '../../anytime/anytime';
import type { Allocation } from '../../model/allocation';
import { ONE } from '../../model/rational';
import { MetropolisChain } from './metropolis';
import { repair, type LocalContext } from './repair';

/** A rise ΔE in energy is accepted with probability exp(−ΔE / temperature). */
const START_TEMPERATURE = 0.02;
const END_TEMPERATURE = 0.001;
/** No one setting suits every instance, so the rounds cycle through these. */
const PENALTY_WEIGHTS = [0.3, 0.6, 0.15];
const TEMPERATURE_FACTORS = [1, 1, 0.3, 2];
const FIRST_STEPS_PER_GOOD = 50;
const GROWTH = 1.3;
/** The checker's budget for one share. It grows whenever it runs out. */
const FIRST_SLICES = 10;

const coolingOver = (steps: number): number => (END_TEMPERATURE / START_TEMPERATURE) ** (1 / steps);

export function* anneal(context: LocalContext): Coroutine {
  const { estimates, estimator, incumbent, meter } = context;
  const chain = new MetropolisChain(estimator, incumbent.allocation, incumbent.allocation);
  let slices = FIRST_SLICES;
  for (let round = 0; !incumbent.found; round++) {
    yield* chain.reweigh(PENALTY_WEIGHTS[round % PENALTY_WEIGHTS.length], meter);
    const length = FIRST_STEPS_PER_GOOD * estimates[0].length * GROWTH ** round;
    const cooling = coolingOver(length);
    let temperature = START_TEMPERATURE * TEMPERATURE_FACTORS[round % TEMPERATURE_FACTORS.length];
    for (let step = 0; step < length; step++, temperature *= cooling) {
      if (meter.spend(chain.effort)) yield;
      incumbent.examined++;
      if (!chain.step(temperature, 0)) continue;
      const violation = yield* incumbent.offer(chain.allocation, slices);
      if (incumbent.found) return;
      if (violation) chain.learn(violation);
      else slices *= GROWTH;
    }
    yield* repair(context, chain.allocation, (slices *= GROWTH));
  }
}

const REDUCE_PENALTY_WEIGHT = 0.15;
const REDUCE_ROUNDS = 8;
/** What a moved good adds to the energy in the first round, in temperatures. It grows by a half each round. */
const FIRST_MOVE_PENALTY = 1.5;
const REDUCE_STEPS_PER_GOOD = 200;
const REDUCE_EFFORT_PER_ROUND = 20_000_000;

/** Replaces a GMMS incumbent with others that are fewer moves from `origin`, as far as a short search finds them. */
export function* reduceMoves(context: LocalContext, origin: Allocation): Coroutine {
  const { estimates, estimator, incumbent, meter } = context;
  const chain = new MetropolisChain(estimator, incumbent.allocation, origin);
  const length = Math.min(
    REDUCE_STEPS_PER_GOOD * estimates[0].length,
    REDUCE_EFFORT_PER_ROUND / chain.effort,
  );
  const cooling = coolingOver(length);
  let fewest = chain.moved;
  for (let round = 0; round < REDUCE_ROUNDS && fewest > 1; round++) {
    yield* chain.reweigh(REDUCE_PENALTY_WEIGHT, meter);
    let temperature = START_TEMPERATURE;
    for (let step = 0; step < length && fewest > 1; step++, temperature *= cooling) {
      if (meter.spend(chain.effort)) yield;
      if (!chain.step(temperature, (FIRST_MOVE_PENALTY + round / 2) * temperature) || chain.moved >= fewest)
        continue;
      const { allocation } = chain;
      const { part, violation } = yield* incumbent.checkPart(allocation, ONE, FIRST_SLICES);
      if (violation) chain.learn(violation);
      else if (part.numerator > 0n) [incumbent.allocation, fewest] = [allocation, chain.moved];
    }
  }
}
