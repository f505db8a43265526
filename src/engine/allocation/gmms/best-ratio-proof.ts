// Branch and bound for the best GMMS ratio, one whole bundle at a time.
//
// Needs lower bounds on the maximin shares, in each agent's units.
// Ensures that when it ends, no allocation has a better ratio than the incumbent.
// Sound because a better allocation gives each agent more than ratio × her maximin share, and more than ratio × her
// share in each pair, which is known once both bundles are fixed. The exact checker judges every leaf.

import type { Coroutine } from '../../anytime/anytime';
import { indices, type Bundle } from '../../model/allocation';
import { approximate } from '../../model/rational';
import { sumOver } from '../../model/sums';
import { BundleEnumerator } from '../branching/bundle-enumeration';
import { MARGIN, type SearchContext } from '../branching/context';
import { boundByFloors, orderGoods, type NodeBound, type SearchNode } from '../branching/node-bound';
import { relax } from '../branching/relaxation';
import { pairShare } from './energy';
import type { GmmsIncumbent } from './gmms-incumbent';

export function* proveBestRatio(
  context: SearchContext,
  shares: readonly bigint[],
  incumbent: GmmsIncumbent,
): Coroutine {
  const { valuations, estimates, meter } = context;
  const { agentCount, goodCount, scales } = valuations;
  const goodOrder = yield* orderGoods(context);
  const order = indices(agentCount);
  const chosen: Bundle[] = order.map(() => []);
  // It makes no difference who holds a good that nobody values, so the last agent does.
  const valued = goodOrder.goods.filter((good) => estimates.some((row) => row[good] > 0));
  const worthless = goodOrder.goods.filter((good) => estimates.every((row) => row[good] === 0));
  let cutoff = incumbent.part;
  let [part, floors] = [0, order.map(() => 0)];

  function raiseCutoff(): void {
    const { numerator, denominator } = (cutoff = incumbent.part);
    part = approximate(numerator, denominator) / MARGIN;
    floors = shares.map((share, agent) =>
      share === 0n ? 0 : approximate((share * numerator) / denominator + 1n, scales[agent]),
    );
  }

  function violatesPair(agent: number, other: number): boolean {
    const row = estimates[agent];
    const [own, theirs] = [sumOver(row, chosen[agent]), sumOver(row, chosen[other])];
    // The pair's share comes from differences, so its error is in proportion to the richer bundle.
    return (
      theirs > own &&
      own < part * (pairShare(row, chosen[agent], chosen[other], own, theirs) - theirs * (MARGIN - 1))
    );
  }

  function fits(agent: number, bundle: Bundle): boolean {
    chosen[agent] = bundle;
    for (let other = 0; other < agent; other++)
      if (violatesPair(agent, other) || violatesPair(other, agent)) return false;
    return true;
  }

  function* branch(node: SearchNode): Coroutine {
    const [agent, ...later] = node.agents;
    if (meter.spend(800 + 15 * node.agents.length * goodCount)) yield;
    const boundNow = (): NodeBound | null => boundByFloors(goodOrder, node, (each) => floors[each]);
    let [boundCutoff, bound] = [cutoff, boundNow()];
    if (!bound) return;
    const bundles = new BundleEnumerator(goodOrder, node, { skipsZeros: false, takesFirst: false });
    while (bound && !bundles.exhausted && !incumbent.found) {
      if (bundles.advance(bound)) {
        incumbent.examined++;
        if (fits(agent, bundles.bundle)) {
          if (later.length > 1) yield* branch({ ...node, agents: later, goods: bundles.rest });
          else if (fits(later[0], bundles.rest))
            yield* incumbent.offer(chosen.with(later[0], [...bundles.rest, ...worthless]), Infinity);
        }
        if (meter.spend(300 + 30 * goodCount + 200 * agent)) yield;
      }
      if (meter.spend(bundles.effort)) yield;
      if (incumbent.part !== cutoff) raiseCutoff();
      if (boundCutoff !== cutoff) [boundCutoff, bound] = [cutoff, boundNow()];
    }
  }

  raiseCutoff();
  const { multipliers } = yield* relax(context, (agent) => floors[agent]);
  yield* branch({ agents: order, goods: valued, multipliers });
}
