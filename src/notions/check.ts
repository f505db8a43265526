import type { Anytime, Coroutine } from '../engine/anytime/anytime';
import { withRestarts, type RestartableSearch } from '../engine/anytime/restarts';
import { interleave, runFor } from '../engine/anytime/scheduler';
import { isExact, type Share } from '../engine/maximin/problem/share';
import { followShare } from '../engine/maximin/share-search';
import { indices, type Allocation } from '../engine/model/allocation';
import type { Valuations } from '../engine/model/valuations';
import { allDecided, type Checks } from './checks';
import type { ParetoVerdict, ShareVerdict } from './common/verdict';
import { KnownVerdicts } from './known-verdicts';
import {
  isOfKind,
  NOTION_KEYS,
  NOTIONS,
  notionsOf,
  PARETO,
  type NotionChoice,
  type NotionKeyOf,
  type ShareNotionKey,
} from './list';
import { judgePareto } from './po/search';
import { searchRatio } from './ratio-search';

export interface CheckOptions {
  /** Those that do not apply to the setting are left out. */
  readonly notions?: NotionChoice;
  /** Only these agents' shares are narrowed. */
  readonly agents?: readonly number[];
  /** What an earlier check of the same allocation found. */
  readonly known?: Checks;
  /** With 'verdicts' the work ends once every verdict is decided. The default is 'shares'. */
  readonly goal?: 'verdicts' | 'shares';
}

/** What a slice costs. The less it is, the sooner a search starts and the more of the time it gets. */
const COST = { verdict: 1, share: 16, pareto: 8 } as const;

/** Slices before the search for the GMMS ratio starts. Small checks end sooner, and it would only repeat their work. */
const RATIO_DELAY = 100;
/** During its first RATIO_LEAD slices, the other searches get one slice in RATIO_PERIOD. */
const RATIO_LEAD = 20_000;
const RATIO_PERIOD = 16;

interface Stage {
  readonly cost: number;
  /** It is enough to show that the share is no more than this. */
  readonly floor: bigint;
}

/** First whether the share passes what she holds, then what it is. */
function stageOf({ checks, owns }: KnownVerdicts, key: ShareNotionKey, agent: number): Stage | null {
  const { holds, shares } = checks[key] as ShareVerdict;
  const [share, own] = [shares[agent], owns[agent]];
  if (isExact(share)) return null;
  if (holds === null && share.high > own) return { cost: COST.verdict, floor: own };
  return { cost: COST.share, floor: share.low };
}

function shareSearch(
  verdicts: KnownVerdicts,
  key: ShareNotionKey,
  agent: number,
  goal: CheckOptions['goal'],
): RestartableSearch {
  const verdict = (): ShareVerdict => verdicts.checks[key] as ShareVerdict;
  const stage = (): Stage | null => {
    const next = stageOf(verdicts, key, agent);
    return goal === 'verdicts' && next?.cost !== COST.verdict ? null : next;
  };
  return {
    cost: () => stage()?.cost ?? null,
    *start(attempt) {
      const begun = stage();
      if (!begun) return;
      const record = (share: Share): void => verdicts.record(key, agent, share);
      const [perspective, { scope }] = [verdicts.perspectives[agent], NOTIONS[key]];
      const query = { perspective, scope, floor: begun.floor, seed: attempt };
      const work = followShare(query, verdict().shares[agent], record);
      while (!work.next().done) {
        yield;
        if (stage()?.cost !== begun.cost) return;
      }
    },
  };
}

/** The search outlives each start, so it loses nothing by making way. */
function paretoSearch(
  verdicts: KnownVerdicts,
  key: NotionKeyOf<'pareto'>,
  work: Anytime<ParetoVerdict>,
): RestartableSearch {
  let over = verdicts.checks[key]?.holds !== null;
  return {
    cost: () => (over ? null : COST.pareto),
    *start() {
      const { value, done = false } = work.next();
      if (value.holds !== null) verdicts.checks = { ...verdicts.checks, [key]: value };
      over = done || value.holds !== null;
      if (!over) yield;
    },
  };
}

/** The ratio is one search among hundreds, so it gets a part of its own: half, and at first more if no verdict waits. */
function* ratioFirst(verdicts: KnownVerdicts, ratio: Coroutine, rest: Coroutine<boolean>): Coroutine {
  if (yield* runFor(rest, RATIO_DELAY)) return;
  const leads = (slices: number): boolean =>
    slices < RATIO_LEAD && NOTION_KEYS.every((key) => key === PARETO || verdicts.checks[key]?.holds !== null);
  yield* interleave((slices) => (slices % (leads(slices) ? RATIO_PERIOD : 2) === 0 ? rest : ratio));
  yield* rest;
}

/** The first answer has every asked notion: the cheap verdicts final, the rest with sound bounds. */
export function* checkFairness(
  valuations: Valuations,
  allocation: Allocation,
  options: CheckOptions = {},
): Anytime<Checks> {
  const { known = {}, goal = 'shares' } = options;
  const notions = notionsOf(valuations.setting, options.notions);
  const agents = options.agents ?? indices(valuations.agentCount);
  const verdicts = new KnownVerdicts(valuations, allocation, notions, known);
  // On a tie GMMS goes first: it is the easiest, and its bounds serve the others.
  const keys = notions.toReversed();
  const rest = withRestarts(
    keys.flatMap((key): RestartableSearch[] => {
      if (isOfKind(key, 'share')) return agents.map((agent) => shareSearch(verdicts, key, agent, goal));
      if (!isOfKind(key, 'pareto')) return [];
      return [paretoSearch(verdicts, key, judgePareto(valuations, allocation))];
    }),
  );
  const work =
    goal === 'shares' && verdicts.checks.gmms?.ratio
      ? ratioFirst(verdicts, searchRatio(verdicts, agents), rest)
      : rest;
  do yield verdicts.checks;
  while (!(goal === 'verdicts' && allDecided(verdicts.checks)) && !work.next().done);
  return verdicts.checks;
}
