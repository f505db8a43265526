// Branch and bound over allocations, one whole bundle at a time, with Lagrangian bounds and dominance. It memoises
// the best score for each set of free goods, so it never does much more than the dynamic program over subsets.
//
// Needs an objective, and a complete allocation as the incumbent.
// Ensures that no allocation beats the incumbent when it ends.
// Sound because bounds prune only beyond a margin for rounding, exact scores decide the rest, and reaching the same
// free goods with no better score cannot end better.

import type { Coroutine } from '../../anytime/anytime';
import { indices, type Allocation, type Bundle } from '../../model/allocation';
import { sumOver } from '../../model/sums';
import { bundleValue } from '../../model/valuations';
import { BundleEnumerator } from '../branching/bundle-enumeration';
import type { Incumbent } from '../branching/context';
import { orderGoods } from '../branching/node-bound';
import type { Relaxation } from '../branching/relaxation';
import type { Objective } from './objective';

/** A set of up to this many goods has a double as its exact key. */
const MAX_KEYED_GOODS = 53;
/** The memo is cleared when it passes about this size. */
const MAX_MEMO_WORDS = 6_000_000;

export function* branchAndBound<Score>(
  relaxation: Omit<Relaxation, 'targetValue'>,
  objective: Objective<Score>,
  incumbent: Incumbent,
): Coroutine {
  const { valuations, estimates, multipliers, meter } = relaxation;
  const { agentCount, goodCount, units, scales } = valuations;
  const goodOrder = yield* orderGoods(relaxation);
  const slack = incumbent.allocation.map((bundle, agent) =>
    objective.slack(goodOrder, agent, sumOver(estimates[agent], bundle)),
  );
  const order = indices(agentCount).sort((a, b) => slack[a] - slack[b]);
  const waiting = order.map((_, level) => order.slice(level));
  const last = order[agentCount - 1];
  const lastDifferent = order.findLastIndex(
    (agent) =>
      scales[agent] !== scales[last] || units[agent].some((value, good) => value !== units[last][good]),
  );
  const bits = goodCount <= MAX_KEYED_GOODS ? indices(goodCount).map((good) => 2 ** good) : null;
  const memo = order.map(() => new Map<number, Score>());
  const wordsPerAgent = 3 + Math.max(...scales.map((scale) => scale.toString(16).length)) / 8;
  let memoWords = 0;
  const chosen: Bundle[] = order.map(() => []);
  const scoreOf = (allocation: Allocation): Score =>
    allocation.reduce(
      (score, bundle, agent) => objective.add(score, agent, bundleValue(valuations, agent, bundle)),
      objective.empty,
    );
  let scored = incumbent.allocation;
  let best = scoreOf(scored);

  function currentBest(): Score {
    if (scored !== incumbent.allocation) best = scoreOf((scored = incumbent.allocation));
    return best;
  }

  function isNew(level: number, goods: readonly number[], served: Score): boolean {
    if (!bits || level < 2) return true;
    const key = sumOver(bits, goods);
    const earlier = memo[level].get(key);
    if (earlier !== undefined && objective.compare(served, earlier) <= 0) return false;
    if (earlier === undefined && (memoWords += 25 + level * wordsPerAgent) > MAX_MEMO_WORDS) {
      for (const table of memo) table.clear();
      memoWords = 0;
    }
    memo[level].set(key, served);
    return true;
  }

  function finishWith(goods: readonly number[], served: Score): void {
    chosen[last] = goods;
    const score = objective.add(served, last, bundleValue(valuations, last, goods));
    if (objective.compare(score, currentBest()) > 0) incumbent.allocation = chosen.slice();
  }

  function* branch(level: number, goods: readonly number[], served: Score): Coroutine {
    const node = { agents: waiting[level], goods, multipliers };
    const [agent] = node.agents;
    let bundles: BundleEnumerator | undefined;
    let later: Coroutine | null = null;
    // Each better incumbent makes a stricter bound, which may close this node even while its children are under way.
    for (;;) {
      if (meter.spend(800 + 15 * node.agents.length * goodCount)) yield;
      const beating = currentBest();
      const bound = objective.bound(goodOrder, node, served, beating);
      if (!bound) return;
      bundles ??= new BundleEnumerator(goodOrder, node, {
        skipsZeros: true,
        takesFirst: objective.anonymous && level > lastDifferent,
      });
      while (beating === currentBest()) {
        if (later) {
          if (later.next().done) later = null;
          else yield;
          continue;
        }
        if (bundles.exhausted) return;
        if (bundles.advance(bound)) {
          incumbent.examined++;
          const { bundle, rest } = bundles;
          chosen[agent] = bundle;
          const score = objective.add(served, agent, bundleValue(valuations, agent, bundle));
          if (node.agents.length === 2) finishWith(rest, score);
          else if (isNew(level + 1, rest, score)) later = branch(level + 1, rest, score);
          if (meter.spend(400 + 30 * goods.length)) yield;
        }
        if (meter.spend(bundles.effort)) yield;
      }
    }
  }

  if (agentCount === 1) finishWith(goodOrder.goods, objective.empty);
  else yield* branch(0, goodOrder.goods, objective.empty);
}
