import { Meter, type Coroutine } from '../../anytime/anytime';
import { fromOwners, isComplete, NOBODY, toOwners, type Allocation } from '../../model/allocation';
import { approximate } from '../../model/rational';
import { bundleValue, type Valuations } from '../../model/valuations';
import { estimateValues, inOrder, MARGIN, type Incumbent } from '../branching/context';
import { boundByFloors } from '../branching/node-bound';
import { relax } from '../branching/relaxation';
import { searchParetoImprovement } from './general-welfare';
import type { ObjectiveFactory } from './objective';
import { improve } from './optimum';
import { hasWelfareMultipliers } from './pareto-certificate';

/** Against the start: −1 if someone loses, else 1 if someone gains, else 0. */
export const paretoOrder: ObjectiveFactory<number> = (valuations, start) => {
  const { scales } = valuations;
  const owns = start.map((bundle, agent) => bundleValue(valuations, agent, bundle));
  const floors = owns.map((own, agent) => approximate(own, scales[agent]));
  const steps = scales.map((scale) => approximate(1n, scale));
  return {
    empty: 0,
    add: (score, agent, value) => (score < 0 || value < owns[agent] ? -1 : value > owns[agent] ? 1 : score),
    compare: (a, b) => a - b,
    bound(goodOrder, node, served, best) {
      if (served < 0 || best > 0) return null;
      // If nobody has gained yet, one of those to come must gain at least one of her units.
      let [total, gain] = [0, served > 0 ? 0 : Infinity];
      for (const agent of node.agents) {
        total += node.multipliers[agent] * floors[agent];
        gain = Math.min(gain, node.multipliers[agent] * steps[agent]);
      }
      return boundByFloors(goodOrder, node, (agent) => floors[agent], 0, total + gain);
    },
    targetValue: (agent) => floors[agent],
    // How far her best goods overshoot what she holds: if little, she has few other bundles to choose from.
    slack({ estimates, rankings }, agent, own) {
      let sum = 0;
      for (const good of rankings[agent]) if (sum * MARGIN < own) sum += estimates[agent][good];
      return own > 0 ? sum / own : Number.MAX_VALUE;
    },
    anonymous: false,
  };
};

/** Ensures a complete allocation that Pareto-dominates this one, which may be partial, or null if there is none. */
export function* findParetoImprovement(
  valuations: Valuations,
  allocation: Allocation,
): Coroutine<Allocation | null> {
  const { units, agentCount, goodCount, additive, monotone } = valuations;
  const meter = new Meter();
  // Combinations hide what a good does for its holder, and chores in the pool must go to someone at a cost.
  if (!additive || (!monotone && !isComplete(allocation, goodCount)))
    return yield* searchParetoImprovement(valuations, allocation, meter);
  // A trivial improvement: an item in the pool, or worth ≤ 0 to its holder, goes to someone who values it above 0, and a
  // chore goes to someone who values it at 0.
  let wasted = false;
  const owners = toOwners(allocation, goodCount).map((owner, item) => {
    const held = owner === NOBODY ? 0n : units[owner][item];
    if (held > 0n) return owner;
    let taker = units.findIndex((row) => row[item] > 0n);
    if (taker < 0 && held < 0n) taker = units.findIndex((row) => row[item] === 0n);
    wasted ||= taker >= 0;
    return taker >= 0 ? taker : Math.max(owner, 0);
  });
  const start = fromOwners(owners, agentCount);
  if (wasted) return start;
  if (yield* hasWelfareMultipliers(valuations, start, meter)) return null;
  if (!monotone) return yield* searchParetoImprovement(valuations, start, meter);

  const incumbent: Incumbent = { allocation: start, examined: 0 };
  const context = yield* estimateValues(valuations, meter);
  const relaxation = yield* relax(context, paretoOrder(valuations, start).targetValue);
  const work = improve(relaxation, paretoOrder, incumbent);
  while (!work.next().done && incumbent.allocation === start) yield;
  return incumbent.allocation === start ? null : inOrder(incumbent.allocation);
}
