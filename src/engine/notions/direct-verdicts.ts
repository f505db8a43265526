// The verdicts that need no search.

import type { Allocation } from '../model/allocation';
import { matchingAmount, worstOff } from '../model/claims';
import { floorDivide } from '../model/rational';
import { exactSumOf } from '../model/sums';
import { bundleValue, marginalValue, totalValue, type Valuations } from '../model/valuations';
import { pairOf } from './envy-rules';
import { NOTION_RULES, type NotionKeyOf } from './notions';
import type { EnvyVerdict, PairEvidence, ProportionEvidence, ProportionVerdict } from './verdict';

export type EnvyNotionKey = NotionKeyOf<'envy'>;
export type ProportionNotionKey = NotionKeyOf<'proportion'>;

export function judgePair(
  key: EnvyNotionKey,
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
  other: number,
): PairEvidence {
  const pair = pairOf(valuations, allocation, agent, other);
  const { least, ...shown } = NOTION_RULES[key].requires(pair);
  return { agent, other, holds: pair.own >= least, own: pair.own, theirs: pair.theirs, ...shown };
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
      const { least } = NOTION_RULES[key].requires(pairOf(valuations, allocation, agent, other, own, theirs));
      if (first || least > found.least) found = { other, least };
    });
    return found;
  });
  const claims = hardest.map(({ least }) => least);
  const agent = worstOff(valuations, owns, claims);
  const witness = judgePair(key, valuations, allocation, agent, hardest[agent].other);
  return { kind: 'envy', holds: witness.holds, witness };
}

/** The first item that helps her most, by gaining it if she lacks it or dropping it if it is hers; null if none helps. */
function bestChange(
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
): { readonly good: number | null; readonly gain: bigint } {
  const mine = new Set(allocation[agent]);
  let [good, gain]: [number | null, bigint] = [null, 0n];
  for (let item = 0; item < valuations.goodCount; item++) {
    const value = marginalValue(valuations, agent, allocation[agent], item);
    const change = mine.has(item) ? -value : value;
    if (change > gain) [good, gain] = [item, change];
  }
  return { good, gain };
}

/** One agent against her proportional share. */
export function judgeProportionFor(
  key: ProportionNotionKey,
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
): ProportionEvidence {
  const { weights, agentCount } = valuations;
  const [own, total] = [bundleValue(valuations, agent, allocation[agent]), totalValue(valuations, agent)];
  const [due, divisor] = weights
    ? [total * weights[agent], exactSumOf(weights)]
    : [total, BigInt(agentCount)];
  const { good, gain } =
    NOTION_RULES[key].upToOne && own * divisor < due
      ? bestChange(valuations, allocation, agent)
      : { good: null, gain: 0n };
  const reached = own + gain;
  return { agent, holds: reached * divisor >= due, own, total, due, divisor, good, reached };
}

export function judgeProportion(
  key: ProportionNotionKey,
  valuations: Valuations,
  allocation: Allocation,
): ProportionVerdict {
  const all = allocation.map((_, agent) => judgeProportionFor(key, valuations, allocation, agent));
  const reached = all.map((each) => each.reached);
  // Only a ratio is the same whatever the divisor. Without one the share is rounded up, which a whole amount meets alike.
  const claims = all.map(({ due, divisor }) => (valuations.signed ? -floorDivide(-due, divisor) : due));
  const witness = all[worstOff(valuations, reached, claims)];
  return { kind: 'proportion', holds: witness.holds, witness };
}
