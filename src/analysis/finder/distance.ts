import { runAlgorithm } from '../../algorithms/run';
import type { Run } from '../../engine';
import type { Anytime, Coroutine } from '../../engine/anytime/anytime';
import { gmmsRatio } from '../../engine/maximin/gmms-ratio';
import { fromOwners, type Allocation, type Owners } from '../../engine/model/allocation';
import { partOfClaim } from '../../engine/model/claims';
import { compare, toDouble } from '../../engine/model/rational';
import { bundleValue, type Valuations } from '../../engine/model/valuations';
import { envyStandIn, forEachClaim, type AgentNotionKey, type EnvyNotionKey } from '../../notions';
import { checkFairness } from '../../notions/check';
import { isOfKind, NOTIONS, type NotionKey } from '../../notions/list';
import type { Candidate } from './moves';
import type { ExampleRequest } from './request';
import { findSwap, swapGap } from './swap-gap';
import { valuationsOf } from './terms';

/** Any unmet condition costs at least this. Only exact verdicts decide what is met; the rest merely guides. */
const MISS = 0.02;
/** A candidate that is this hard to judge is no use as homework. */
const MAX_SLICES = 2000;
const ORDER_OF_COST = { envy: 0, agent: 0, share: 1, pareto: 2 };

function* withinBudget<T>(work: Anytime<T>): Coroutine<T | null> {
  for (let slice = 1; slice <= MAX_SLICES; slice++) {
    const { value, done } = work.next();
    if (done) return value;
    if (slice % 16 === 0) yield;
  }
  return null;
}

/** A verdict, with the least part that any agent holds of what the notion demands for her. It may pass 1. */
interface Margin {
  readonly holds: boolean;
  readonly part: number;
}

function claimMargin(
  key: EnvyNotionKey | AgentNotionKey,
  valuations: Valuations,
  allocation: Allocation,
): Margin {
  let [holds, part] = [true, 2];
  forEachClaim(key, valuations, allocation, (agent, own, claim) => {
    holds &&= own >= claim;
    const held = partOfClaim(valuations, agent, own, claim);
    if (held.denominator > 0n) part = Math.min(part, toDouble(held));
  });
  return { holds, part };
}

function* marginOf(key: NotionKey, valuations: Valuations, allocation: Allocation): Coroutine<Margin | null> {
  if (isOfKind(key, 'envy') || isOfKind(key, 'agent')) return claimMargin(key, valuations, allocation);
  const checks = yield* withinBudget(
    checkFairness(valuations, allocation, { notions: [key], goal: 'verdicts' }),
  );
  const verdict = checks?.[key];
  if (!verdict || verdict.holds === null) return null;
  if (verdict.kind !== 'share') return { holds: verdict.holds, part: verdict.holds ? 1.05 : 0.9 };
  if (!verdict.holds) {
    const { worstAgent: agent, shares } = verdict;
    const own = bundleValue(valuations, agent, allocation[agent]);
    return { holds: false, part: toDouble(partOfClaim(valuations, agent, own, shares[agent].low)) };
  }
  // A share that is met says nothing of how narrowly. It can fail only where there is envy, so that stands in.
  return {
    holds: true,
    part: 1 + claimMargin(envyStandIn(valuations), valuations, allocation).part / 10,
  };
}

/** Null if the algorithm's search does not end soon. */
export function* runOf(
  { algorithm, ties, agents }: ExampleRequest,
  valuations: Valuations,
  owners: Owners,
): Coroutine<Run | null> {
  if (!algorithm) return { allocation: fromOwners(owners, agents), events: [] };
  return yield* withinBudget(runAlgorithm(algorithm, valuations, ties));
}

/** 0 exactly when the candidate meets the request. Cheap conditions go first, and it gives up once past `limit`. */
export function* distanceTo(request: ExampleRequest, candidate: Candidate, limit: number): Coroutine<number> {
  const { holds, fails, ratioWorseThan, swap } = request;
  const valuations = valuationsOf(request, candidate.values, candidate.terms);
  const run = valuations && (yield* runOf(request, valuations, candidate.owners));
  if (!valuations || !run) return Infinity;
  const { allocation, events } = run;
  let distance = swap && findSwap(events, swap) < 0 ? MISS + swapGap(valuations, events, swap) : 0;
  const keys = [...holds, ...fails].sort(
    (a, b) => ORDER_OF_COST[NOTIONS[a].kind] - ORDER_OF_COST[NOTIONS[b].kind],
  );
  for (const key of keys) {
    const margin = distance > limit ? null : yield* marginOf(key, valuations, allocation);
    if (!margin) return Infinity;
    if ((margin.holds ? fails : holds).includes(key)) distance += MISS + Math.abs(margin.part - 1);
  }
  if (ratioWorseThan && distance <= limit) {
    const ratio = gmmsRatio(valuations, allocation);
    const order = valuations.inCosts ? compare(ratioWorseThan, ratio) : compare(ratio, ratioWorseThan);
    if (order >= 0) distance += MISS + Math.abs(toDouble(ratio) - toDouble(ratioWorseThan));
  }
  return distance;
}
