import { indices, type Allocation } from '../allocation';
import type { Anytime } from '../anytime';
import { searchParetoImprovement } from '../search/allocation/pareto-search';
import { followShare } from '../search/share-search';
import { takeTurns, type Task } from '../search/turns';
import type { Valuations } from '../valuations';
import { allDecided, isExact, type Checks } from './checks';
import { Findings } from './findings';
import {
  isOfKind,
  NOTION_KEYS,
  NOTIONS,
  type NotionKey,
  type NotionKeyOf,
  type ShareNotionKey,
} from './notions';
import type { ParetoVerdict, Share, ShareVerdict } from './verdict';

export interface CheckOptions {
  readonly notions?: readonly NotionKey[];
  /** Only these agents' shares are narrowed. */
  readonly agents?: readonly number[];
  /** What an earlier check of the same allocation found. */
  readonly known?: Checks;
  /** With 'verdicts' the work ends once every verdict is decided. The default is 'shares'. */
  readonly goal?: 'verdicts' | 'shares';
}

type ParetoSearch = (valuations: Valuations, allocation: Allocation) => Anytime<ParetoVerdict>;

/** Kept apart from the table of notions, which loads without any search. */
const PARETO_SEARCHES: Record<NotionKeyOf<'pareto'>, ParetoSearch> = { po: searchParetoImprovement };

/** What a turn costs. The less it is, the sooner a task starts and the more of the time it gets. */
const COST = { verdict: 1, ratio: 4, share: 16, pareto: 8 } as const;

interface Stage {
  readonly cost: number;
  /** It is enough to show that the share is no more than this. */
  readonly floor: bigint;
}

/** First whether the share passes what she holds, then whether it sets the GMMS ratio, then what it is. */
function stageOf(
  key: ShareNotionKey,
  { holds, ratio }: ShareVerdict,
  share: Share,
  own: bigint,
): Stage | null {
  if (isExact(share)) return null;
  if (holds === null && share.high > own) return { cost: COST.verdict, floor: own };
  if (key === 'gmms' && ratio.high.numerator > 0n) {
    const floor = (own * ratio.high.denominator) / ratio.high.numerator;
    if (share.high > floor) return { cost: COST.ratio, floor };
  }
  return { cost: COST.share, floor: 0n };
}

function shareTask(findings: Findings, key: ShareNotionKey, agent: number, goal: CheckOptions['goal']): Task {
  const verdict = (): ShareVerdict => findings.checks[key] as ShareVerdict;
  const stage = (): Stage | null => {
    const next = stageOf(key, verdict(), verdict().shares[agent], findings.owns[agent]);
    return goal === 'verdicts' && next?.cost !== COST.verdict ? null : next;
  };
  return {
    cost: () => stage()?.cost ?? null,
    *start(attempt) {
      const begun = stage();
      if (!begun) return;
      const record = (share: Share): void => findings.record(key, agent, share);
      const [outlook, start] = [findings.outlooks[agent], verdict().shares[agent]];
      const work = followShare(outlook, NOTIONS[key].scope, start, begun.floor, record, attempt);
      while (!work.next().done) {
        yield;
        if (stage()?.cost !== begun.cost) return;
      }
    },
  };
}

/** The search outlives each start, so it loses nothing by making way. */
function paretoTask(findings: Findings, key: NotionKeyOf<'pareto'>, work: Anytime<ParetoVerdict>): Task {
  let over = findings.checks[key]?.holds !== null;
  return {
    cost: () => (over ? null : COST.pareto),
    *start() {
      const { value, done = false } = work.next();
      if (value.holds !== null) findings.checks = { ...findings.checks, [key]: value };
      over = done || value.holds !== null;
      if (!over) yield;
    },
  };
}

/** The first answer has every asked notion: the cheap verdicts final, the rest with sound bounds. */
export function* checkFairness(
  valuations: Valuations,
  allocation: Allocation,
  options: CheckOptions = {},
): Anytime<Checks> {
  const {
    notions = NOTION_KEYS,
    agents = indices(valuations.agentCount),
    known = {},
    goal = 'shares',
  } = options;
  const findings = new Findings(valuations, allocation, notions, known);
  // On a tie GMMS goes first: it is the easiest, and its bounds serve the others.
  const keys = NOTION_KEYS.filter((key) => notions.includes(key)).toReversed();
  const turns = takeTurns(
    keys.flatMap((key): Task[] => {
      if (isOfKind(key, 'share')) return agents.map((agent) => shareTask(findings, key, agent, goal));
      return isOfKind(key, 'pareto')
        ? [paretoTask(findings, key, PARETO_SEARCHES[key](valuations, allocation))]
        : [];
    }),
  );
  do yield findings.checks;
  while (!(goal === 'verdicts' && allDecided(findings.checks)) && !turns.next().done);
  return findings.checks;
}
