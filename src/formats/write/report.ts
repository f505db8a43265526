import type { DocRun } from '../../document/scene';
import {
  compare,
  formatAmount,
  NOTION_KEYS,
  poolOf,
  toFraction,
  toOwners,
  type AlgorithmKey,
  type Allocation,
  type Checks,
  type Instance,
  type NotionKey,
  type TieRule,
  type Verdict,
} from '../../engine';
import { savedFields, type SavedFile } from './saved-file';

/** Amounts are exact text in the agent's own units, such as `"4.5"` or `"11/2"`. For chores they are costs. Indices count from 0. */
export interface Report<Key extends NotionKey = NotionKey> extends SavedFile {
  readonly allocation: Allocation;
  /** Only for an unfinished allocation: the goods that nobody holds. */
  readonly pool?: readonly number[];
  /** Null, like `ties`, if the allocation was given. */
  readonly algorithm: AlgorithmKey | null;
  readonly ties: TieRule | null;
  /** The order of turns, if `picking` was given one. */
  readonly sequence?: readonly number[];
  /** After the GMMS search. With `'none'`, no GMMS allocation exists and this one has the best ratio. */
  readonly search?: 'found' | 'none' | 'undecided';
  /** After an optimiser: whether the allocation is proved optimal. */
  readonly optimal?: boolean;
  /** A notion that does not apply to the setting is left out. */
  readonly checks: ChecksOf<Exclude<Key, LimitedNotion>> & Partial<ChecksOf<Extract<Key, LimitedNotion>>>;
}

type LimitedNotion = 'efl' | 'efx' | 'efx0';
type ChecksOf<Key extends NotionKey> = {
  readonly [Notion in Key]: CheckOfKind[NonNullable<Checks[Notion]>['kind']];
};

interface CheckOfKind {
  readonly envy: EnvyCheck;
  readonly proportion: ProportionCheck;
  readonly share: ShareCheck;
  readonly pareto: ParetoCheck;
}

export interface EnvyCheck {
  readonly holds: boolean;
  /** The worst pair, or the closest call. Null with one agent. */
  readonly witness: {
    readonly agent: number;
    readonly other: number;
    /** Neither amount is divided by a weight. */
    readonly own: string;
    readonly theirs: string;
    /** The good that is set aside. */
    readonly good: number | null;
    /** For chores and mixed items: whether `good` comes from her own bundle, not the other's. */
    readonly fromOwn?: boolean;
    /** For EFL: the clause of its definition that decided. */
    readonly clause?: 'single' | 'less-preferred' | null;
  } | null;
}

export interface ProportionCheck {
  readonly holds: boolean;
  readonly witness: {
    readonly agent: number;
    readonly own: string;
    readonly total: string;
    readonly share: string;
    /** For PROP1: the item that she gains or drops, or null if she needs none. */
    readonly good?: number | null;
  };
}

export interface ShareCheck {
  /** Null if undecided. */
  readonly holds: boolean | null;
  /**
   * The least part of her share that an agent holds, at most 1. For chores, the largest cost over share, at least 1.
   * Null unless exact, and for mixed items.
   */
  readonly ratio: string | null;
  /** By agent. A share is exact when `low` equals `high`. The partition of the group's goods proves `low`; for chores, `high`. */
  readonly shares: readonly {
    readonly low: string;
    readonly high: string;
    readonly group: readonly number[];
    readonly partition: Allocation;
  }[];
}

export interface ParetoCheck {
  /** Null if undecided. */
  readonly holds: boolean | null;
  /** An allocation as good for all and better for one. */
  readonly better: Allocation | null;
}

/** One line of JSON, with no line end. It opens again as a saved file. */
export function writeReport({ doc, run: { allocation, search } }: DocRun, checks: Checks): string {
  const { instance, mode, algorithm, ties, sequence } = doc;
  const isOptimiser = search === 'optimal' || search === 'best-found';
  const pool = poolOf(toOwners(allocation, instance.goods.length));
  return JSON.stringify({
    ...savedFields(instance, allocation),
    ...(pool.length > 0 && { pool }),
    ...(mode === 'run' ? { algorithm, ties } : { algorithm: null, ties: null }),
    ...(mode === 'run' && algorithm === 'picking' && { sequence }),
    ...(isOptimiser ? { optimal: search === 'optimal' } : { search }),
    checks: Object.fromEntries(
      NOTION_KEYS.map((key) => {
        const verdict = checks[key];
        return [key, verdict && toCheck(key, verdict, instance)];
      }),
    ),
  });
}

function toCheck(key: NotionKey, verdict: Verdict, instance: Instance): CheckOfKind[Verdict['kind']] {
  switch (verdict.kind) {
    case 'envy': {
      const { holds, witness } = verdict;
      if (!witness) return { holds, witness };
      const { agent, other, good, clause } = witness;
      const [own, theirs] = [witness.own, witness.theirs].map((amount) =>
        formatAmount(instance, agent, amount),
      );
      const fromOwn = instance.kind && (witness.fromOwn ?? false);
      return { holds, witness: { agent, other, own, theirs, good, fromOwn, clause } };
    }
    case 'proportion': {
      const { agent, own, total, due, divisor, good } = verdict.witness;
      const amount = (units: bigint, by?: bigint): string => formatAmount(instance, agent, units, by);
      const witness = { agent, own: amount(own), total: amount(total), share: amount(due, divisor) };
      return { holds: verdict.holds, witness: key === 'prop1' ? { ...witness, good } : witness };
    }
    case 'share':
      return {
        holds: verdict.holds,
        ratio:
          verdict.ratio && compare(verdict.ratio.low, verdict.ratio.high) === 0
            ? toFraction(verdict.ratio.low)
            : null,
        shares: verdict.shares.map(({ low, high, group, partition }, agent) => ({
          // The highest utility is the lowest cost.
          low: formatAmount(instance, agent, instance.kind === 'chores' ? high : low),
          high: formatAmount(instance, agent, instance.kind === 'chores' ? low : high),
          group,
          partition,
        })),
      };
    case 'pareto':
      return { holds: verdict.holds, better: verdict.better };
  }
}
