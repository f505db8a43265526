// The verdicts that need no search.

import { bundleValue, floorDivide, matchingAmount, type Allocation, type Valuations } from '../engine';
import { worstOff } from '../engine/model/claims';
import { comparePair, pairOf } from './common/envy';
import type { AgentEvidence, AgentVerdict, EnvyVerdict, PairEvidence } from './common/verdict';
import { NOTIONS, type AgentNotionKey, type EnvyNotionKey } from './list';

export function judgePair(
  key: EnvyNotionKey,
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
  other: number,
): PairEvidence {
  return comparePair(NOTIONS[key], pairOf(valuations, allocation, agent, other));
}

/** `worth[agent][other]` is what the other's bundle is worth to the agent. */
export function judgeEnvy(
  key: EnvyNotionKey,
  valuations: Valuations,
  allocation: Allocation,
  worth: readonly (readonly bigint[])[],
): EnvyVerdict {
  if (allocation.length === 1) return { kind: 'envy', holds: true, witness: null };
  const owns = worth.map((seen, agent) => seen[agent]);
  const hardest = owns.map((own, agent) => {
    let found = { other: agent, least: 0n };
    worth[agent].forEach((theirs, other) => {
      const first = found.other === agent;
      if (other === agent || (!first && matchingAmount(valuations, agent, other, theirs) <= found.least))
        return;
      const { least } = NOTIONS[key].requires(pairOf(valuations, allocation, agent, other, own, theirs));
      if (first || least > found.least) found = { other, least };
    });
    return found;
  });
  const claims = hardest.map(({ least }) => least);
  const agent = worstOff(valuations, owns, claims);
  const witness = judgePair(key, valuations, allocation, agent, hardest[agent].other);
  return { kind: 'envy', holds: witness.holds, witness };
}

export function judgeAgent(
  key: AgentNotionKey,
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
): AgentEvidence {
  return NOTIONS[key].judge(valuations, allocation, agent);
}

export function judgeAgents(
  key: AgentNotionKey,
  valuations: Valuations,
  allocation: Allocation,
): AgentVerdict {
  const all = allocation.map((_, agent) => judgeAgent(key, valuations, allocation, agent));
  // Signed amounts have no ratio, so they stay in her units and are compared with ⌈due / divisor⌉.
  const owns = all.map(({ reached, divisor }) => (valuations.signed ? reached : reached * divisor));
  const claims = all.map(({ due, divisor }) => (valuations.signed ? -floorDivide(-due, divisor) : due));
  const witness = all[worstOff(valuations, owns, claims)];
  return { kind: 'agent', holds: witness.holds, witness };
}

/** Visits each demand that the notion makes: an amount that the agent has, and the least that it must be. */
export function forEachClaim(
  key: EnvyNotionKey | AgentNotionKey,
  valuations: Valuations,
  allocation: Allocation,
  visit: (agent: number, own: bigint, claim: bigint) => void,
): void {
  const rule = NOTIONS[key];
  allocation.forEach((mine, agent) => {
    if (rule.kind === 'agent') {
      const { reached, due, divisor } = rule.judge(valuations, allocation, agent);
      return visit(agent, reached * divisor, due);
    }
    const own = bundleValue(valuations, agent, mine);
    for (let other = 0; other < allocation.length; other++)
      if (other !== agent)
        visit(agent, own, rule.requires(pairOf(valuations, allocation, agent, other, own)).least);
  });
}
