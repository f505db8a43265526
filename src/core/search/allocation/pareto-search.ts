import { fromOwners, NOBODY, toOwners, type Allocation } from '../../allocation';
import type { Anytime } from '../../anytime';
import type { ParetoVerdict } from '../../fairness/verdict';
import type { Valuations } from '../../valuations';
import { Meter, type Work } from '../work';
import { makeGuide } from './guide';
import type { Incumbent } from './objective';
import { improve } from './optimum';
import { hasWelfareMultipliers } from './pareto-certificate';
import { paretoOrder } from './pareto-order';
import { inOrder } from './standing';

const UNDECIDED: ParetoVerdict = { kind: 'pareto', holds: null, better: null };

/** An allocation of all the goods that is as good for all and better for one, or null if there is none. */
function* findImprovement(
  valuations: Valuations,
  allocation: Allocation,
  meter: Meter,
): Work<Allocation | null> {
  const { units, agentCount, goodCount } = valuations;
  // A good that does its holder no good, or lies in the pool, can go to someone who values it at no one's cost.
  let wasted = false;
  const owners = toOwners(allocation, goodCount).map((owner, good) => {
    if (owner !== NOBODY && units[owner][good] > 0n) return owner;
    const taker = units.findIndex((row) => row[good] > 0n);
    wasted ||= taker >= 0;
    return taker >= 0 ? taker : Math.max(owner, 0);
  });
  const start = fromOwners(owners, agentCount);
  if (wasted) return start;
  if (yield* hasWelfareMultipliers(valuations, start, meter)) return null;

  const incumbent: Incumbent = { allocation: start, examined: 0 };
  const guide = yield* makeGuide(valuations, paretoOrder(valuations, start).claim, meter);
  const work = improve(valuations, guide, paretoOrder, incumbent, meter);
  while (!work.next().done && incumbent.allocation === start) yield;
  return incumbent.allocation === start ? null : inOrder(incumbent.allocation);
}

export function* searchParetoImprovement(
  valuations: Valuations,
  allocation: Allocation,
): Anytime<ParetoVerdict> {
  const work = findImprovement(valuations, allocation, new Meter());
  for (;;) {
    yield UNDECIDED;
    const { done, value } = work.next();
    if (done) return { kind: 'pareto', holds: value === null, better: value };
  }
}
