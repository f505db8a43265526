import { SEQUENCE_ALGORITHM, type AlgorithmKey, type TieRule } from '../../algorithms';
import type { DocRun } from '../../document/scene';
import {
  compare,
  formatAmount,
  modelOf,
  poolOf,
  toFraction,
  toOwners,
  type Allocation,
  type Instance,
} from '../../engine';
import {
  isOfKind,
  NOTION_KEYS,
  NOTIONS,
  type Checks,
  type NotionKey,
  type NotionRules,
  type ProportionWitness,
  type Verdict,
} from '../../notions';
import { savedFields, type SavedFile } from './saved-file';

/** Amounts are exact text in the agent's own units, such as `"4.5"` or `"11/2"`. For chores they are costs. Indices count from 0. */
export interface Report<Key extends NotionKey = NotionKey> extends SavedFile {
  readonly allocation: Allocation;
  /** Only for an unfinished allocation: the goods that nobody holds. */
  readonly pool?: readonly number[];
  /** Null, like `ties`, if the allocation was given. */
  readonly algorithm: AlgorithmKey | null;
  readonly ties: TieRule | null;
  /** The order of turns, if the picking sequence was given one. */
  readonly sequence?: readonly number[];
  /** After the GMMS search. With `'none'`, no GMMS allocation exists and this one has the best ratio. */
  readonly search?: 'found' | 'none' | 'undecided';
  /** After an optimiser: whether the allocation is proved optimal. */
  readonly optimal?: boolean;
  /** A notion that does not apply to the setting is left out. */
  readonly checks: ChecksOf<Exclude<Key, LimitedNotion>> & Partial<ChecksOf<Extract<Key, LimitedNotion>>>;
}

/** Those that some setting lacks, or that must be asked for. */
type LimitedNotion = {
  [Key in NotionKey]: NotionRules[Key] extends { appliesTo: unknown } | { optional: true } ? Key : never;
}[NotionKey];

type ChecksOf<Key extends NotionKey> = { readonly [Notion in Key]: CheckOf<NotionRules[Notion]> };

type CheckOf<Rule> = Rule extends { report(...input: never): infer Witness }
  ? AgentCheck<Witness>
  : Rule extends { kind: 'envy' }
    ? EnvyCheck
    : Rule extends { kind: 'share' }
      ? ShareCheck
      : ParetoCheck;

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

export interface AgentCheck<Witness> {
  readonly holds: boolean;
  /** The agent who fares worst. */
  readonly witness: Witness;
}

export type ProportionCheck = AgentCheck<ProportionWitness>;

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
    ...(mode === 'run' && algorithm === SEQUENCE_ALGORITHM && { sequence }),
    ...(isOptimiser ? { optimal: search === 'optimal' } : { search }),
    checks: Object.fromEntries(
      NOTION_KEYS.map((key) => [key, checks[key] && toCheck(key, checks[key], instance)]),
    ),
  });
}

function toCheck(
  key: NotionKey,
  verdict: Verdict,
  instance: Instance,
): EnvyCheck | AgentCheck<unknown> | ShareCheck | ParetoCheck {
  const { inCosts } = modelOf(instance.kind);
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
    case 'agent':
      return {
        holds: verdict.holds,
        witness: isOfKind(key, 'agent') && NOTIONS[key].report(verdict.witness, instance),
      };
    case 'share': {
      const { holds, ratio, shares } = verdict;
      return {
        holds,
        ratio: ratio && compare(ratio.low, ratio.high) === 0 ? toFraction(ratio.low) : null,
        shares: shares.map(({ low, high, group, partition }, agent) => ({
          // The highest utility is the lowest cost.
          low: formatAmount(instance, agent, inCosts ? high : low),
          high: formatAmount(instance, agent, inCosts ? low : high),
          group,
          partition,
        })),
      };
    }
    case 'pareto':
      return { holds: verdict.holds, better: verdict.better };
  }
}
