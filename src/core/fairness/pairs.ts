import type { Allocation } from '../allocation';
import { bundleValue, type Valuations } from '../valuations';
import { NOTIONS, type NotionKeyOf } from './notions';
import type { EnvyVerdict, PairEvidence } from './verdict';
import { worstOff } from './worst-off';

export type EnvyNotionKey = NotionKeyOf<'envy'>;

export function judgePair(
  key: EnvyNotionKey,
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
  other: number,
): PairEvidence {
  const bundle = allocation[other];
  const own = bundleValue(valuations, agent, allocation[agent]);
  const theirs = bundleValue(valuations, agent, bundle);
  const { least, ...shown } = NOTIONS[key].demand({ row: valuations.units[agent], bundle, own, theirs });
  return { agent, other, holds: own >= least, own, theirs, ...shown };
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
  const hardest = valuations.units.map((row, agent) => {
    let found = { other: agent, least: -1n };
    worth[agent].forEach((theirs, other) => {
      if (other === agent || theirs <= found.least) return;
      const { least } = NOTIONS[key].demand({ row, bundle: allocation[other], own: owns[agent], theirs });
      if (least > found.least) found = { other, least };
    });
    return found;
  });
  const agent = worstOff(
    owns,
    hardest.map(({ least }) => least),
  );
  const witness = judgePair(key, valuations, allocation, agent, hardest[agent].other);
  return { kind: 'envy', holds: witness.holds, witness };
}
