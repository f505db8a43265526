import type { Meter, Work } from '../../anytime/work';
import { fromOwners, NOBODY, toOwners, type Allocation } from '../../model/allocation';
import type { Valuations } from '../../model/valuations';
import { inOrder, type Incumbent } from '../branching/incumbent';
import { improve } from './optimum';
import { hasWelfareMultipliers } from './pareto-certificate';
import { paretoOrder } from './pareto-order';
import { relax } from './relaxation';

/** An allocation of all the goods that is as good for all and better for one, or null if there is none. */
export function* findParetoImprovement(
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
  const relaxation = yield* relax(valuations, paretoOrder(valuations, start).targetValue, meter);
  const work = improve(valuations, relaxation, paretoOrder, incumbent, meter);
  while (!work.next().done && incumbent.allocation === start) yield;
  return incumbent.allocation === start ? null : inOrder(incumbent.allocation);
}
