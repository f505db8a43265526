import { Narrator } from '../../../content/narration/narrator';
import type { DocRun } from '../../../document/scene';
import {
  bundleValue,
  formatAmount,
  toOwners,
  type Allocation,
  type Owners,
  type Verdict,
} from '../../../engine';

/** The allocation that is being judged, seen through one agent's eyes. */
export interface Subject {
  readonly say: Narrator;
  readonly allocation: Allocation;
  readonly owners: Owners;
  readonly agent: number;
  /** Formats an amount in her units, optionally divided. */
  readonly amount: (units: bigint, divisor?: bigint) => string;
}

/** Unless the user has chosen an agent, it is the one on whom the verdict turns. */
export function subjectOf(
  { doc: { instance }, run: { allocation } }: DocRun,
  verdict: Verdict,
  chosen: number | null,
): Subject {
  const say = new Narrator(instance, allocation, allocation);
  const agent = chosen ?? keyAgent(verdict, say);
  const amount: Subject['amount'] = (units, divisor) => formatAmount(instance.values[agent], units, divisor);
  return { say, allocation, owners: toOwners(allocation, instance.goods.length), agent, amount };
}

function keyAgent(verdict: Verdict, { valuations, after }: Narrator): number {
  if (verdict.kind === 'share') return verdict.worstAgent;
  if (verdict.kind !== 'pareto') return verdict.witness?.agent ?? 0;
  const gains = (bundle: readonly number[], agent: number): boolean =>
    bundleValue(valuations, agent, bundle) > bundleValue(valuations, agent, after[agent]);
  return verdict.better?.findIndex(gains) ?? 0;
}
