import {
  compare,
  formatAmount,
  NOTION_KEYS,
  toFraction,
  type Allocation,
  type Checks,
  type Instance,
  type SearchStatus,
  type Verdict,
} from '../../engine';
import { savedFields } from './saved-file';

export interface Report {
  readonly instance: Instance;
  readonly allocation: Allocation;
  readonly checks: Checks;
  readonly search?: SearchStatus;
}

/** One line of JSON, with no line end. It opens again as a saved file. */
export function writeReport({ instance, allocation, checks, search }: Report): string {
  const isOptimiser = search === 'optimal' || search === 'best-found';
  return JSON.stringify({
    ...savedFields(instance, allocation),
    ...(isOptimiser ? { optimal: search === 'optimal' } : { search }),
    checks: Object.fromEntries(
      NOTION_KEYS.map((key) => {
        const verdict = checks[key];
        return [key, verdict && { holds: verdict.holds, ...evidence(verdict, instance) }];
      }),
    ),
  });
}

function evidence(verdict: Verdict, { values }: Instance): Record<string, unknown> {
  switch (verdict.kind) {
    case 'envy': {
      if (!verdict.witness) return { witness: null };
      const { agent, other, own, theirs, good, clause } = verdict.witness;
      const row = values[agent];
      return {
        witness: {
          agent,
          other,
          own: formatAmount(row, own),
          theirs: formatAmount(row, theirs),
          good,
          clause,
        },
      };
    }
    case 'proportion': {
      const { agent, own, total } = verdict.witness;
      const row = values[agent];
      const share = formatAmount(row, total, BigInt(values.length));
      return { witness: { agent, own: formatAmount(row, own), total: formatAmount(row, total), share } };
    }
    case 'share':
      return {
        ratio: compare(verdict.ratio.low, verdict.ratio.high) === 0 ? toFraction(verdict.ratio.low) : null,
        shares: verdict.shares.map(({ low, high, group, partition }, agent) => ({
          low: formatAmount(values[agent], low),
          high: formatAmount(values[agent], high),
          group,
          partition,
        })),
      };
    case 'pareto':
      return { better: verdict.better };
  }
}
