// The verdicts that need no search.

import type { Allocation } from '../model/allocation';
import { worstOff } from '../model/claims';
import { bundleValue, totalValue, type Valuations } from '../model/valuations';
import { pairOf } from './envy-rules';
import { NOTION_RULES, type NotionKeyOf } from './notions';
import type { EnvyVerdict, PairEvidence, ProportionVerdict } from './verdict';

export type EnvyNotionKey = NotionKeyOf<'envy'>;

export function judgePair(
  key: EnvyNotionKey,
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
  other: number,
): PairEvidence {
  const own = bundleValue(valuations, agent, allocation[agent]);
  const pair = pairOf(valuations, allocation, agent, other, own);
  const { least, ...shown } = NOTION_RULES[key].requires(pair);
  return { agent, other, holds: pair.meets(least), own, theirs: pair.theirs, ...shown };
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
    let found = { other: agent, least: -1n };
    worth[agent].forEach((theirs, other) => {
      if (other === agent || theirs <= found.least) return;
      const { least } = NOTION_RULES[key].requires(pairOf(valuations, allocation, agent, other, own, theirs));
      if (least > found.least) found = { other, least };
    });
    return found;
  });
  const claims = hardest.map(({ least }) => least);
  const agent = worstOff(owns, claims);
  const witness = judgePair(key, valuations, allocation, agent, hardest[agent].other);
  return { kind: 'envy', holds: witness.holds, witness };
}

export function judgeProportion(valuations: Valuations, owns: readonly bigint[]): ProportionVerdict {
  const totals = owns.map((_, agent) => totalValue(valuations, agent));
  const agent = worstOff(owns, totals);
  const [own, total] = [owns[agent], totals[agent]];
  return { kind: 'proportion', holds: BigInt(owns.length) * own >= total, witness: { agent, own, total } };
}
