import { indices, type Allocation } from '../allocation';
import type { Anytime } from '../anytime';
import { searchParetoImprovement } from '../search/allocation/pareto-search';
import { narrowShare } from '../search/share-search';
import { totalValue, type Valuations } from '../valuations';
import { allDecided, isExact, judgeShares, mergeChecks, mergeShares, type Checks } from './checks';
import {
  isOfKind,
  NOTION_KEYS,
  NOTIONS,
  type NotionKey,
  type NotionKeyOf,
  type ShareNotionKey,
} from './notions';
import { outlooksOn, type Outlook } from './outlook';
import { judgeEnvy } from './pairs';
import { startingShare } from './starting-share';
import type { ParetoVerdict, Share, ShareVerdict, Verdict } from './verdict';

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

/** Each turn of work costs a task this much, and the task that has spent least goes next. */
const COST = { verdict: 1, ratio: 4, share: 16 } as const;

/** Each yield ends a turn, and gives the cost of the next one. */
type Task = Generator<number, void, void>;

class Check {
  checks: Checks;
  private readonly owns: readonly bigint[];
  private readonly outlooks: readonly Outlook[];

  constructor(valuations: Valuations, allocation: Allocation, notions: readonly NotionKey[], known: Checks) {
    const outlooks = (this.outlooks = outlooksOn(valuations, allocation));
    const owns = (this.owns = outlooks.map(({ agent, worth }) => worth[agent]));
    const worth = outlooks.map((outlook) => outlook.worth);
    const start = (key: NotionKey): Verdict => {
      if (isOfKind(key, 'envy')) return judgeEnvy(key, valuations, allocation, worth);
      if (isOfKind(key, 'proportion'))
        return NOTIONS[key].judge(
          owns,
          owns.map((_, agent) => totalValue(valuations, agent)),
        );
      if (isOfKind(key, 'share'))
        return judgeShares(
          owns,
          outlooks.map((outlook) => startingShare(outlook, NOTIONS[key].groups)),
        );
      return { kind: 'pareto', holds: null, better: null };
    };
    const seeds = Object.fromEntries(notions.map((key) => [key, known[key]]));
    this.checks = mergeChecks(
      valuations,
      allocation,
      seeds,
      Object.fromEntries(notions.map((key) => [key, start(key)])),
    );
  }

  /** First whether the share passes what she holds, then whether it sets the ratio, then its value. */
  *shareTask(key: ShareNotionKey, agent: number, goal: CheckOptions['goal']): Task {
    const own = this.owns[agent];
    yield COST.verdict;
    yield* this.narrow(key, agent, own, COST.verdict, () => this.verdict(key).holds === null);
    if (goal === 'verdicts') return;
    if (key === 'gmms') {
      yield COST.ratio;
      const { numerator, denominator } = this.verdict(key).ratio.high;
      if (numerator > 0n) yield* this.narrow(key, agent, (own * denominator) / numerator, COST.ratio);
    }
    yield COST.share;
    yield* this.narrow(key, agent, 0n, COST.share);
  }

  *paretoTask(key: NotionKey, work: Anytime<ParetoVerdict>): Task {
    while (this.checks[key]?.holds === null) {
      yield COST.verdict;
      const { value, done } = work.next();
      if (value.holds !== null) this.checks = { ...this.checks, [key]: value };
      if (done) return;
    }
  }

  private verdict(key: ShareNotionKey): ShareVerdict {
    return this.checks[key] as ShareVerdict;
  }

  private *narrow(
    key: ShareNotionKey,
    agent: number,
    floor: bigint,
    cost: number,
    wanted = (): boolean => true,
  ): Task {
    const start = this.verdict(key).shares[agent];
    if (isExact(start) || start.high <= floor) return;
    const work = narrowShare(this.outlooks[agent], NOTIONS[key].groups, start, floor);
    while (wanted()) {
      const { value, done } = work.next();
      this.record(key, agent, value);
      if (done) return;
      yield cost;
    }
  }

  private record(key: ShareNotionKey, agent: number, found: Share): void {
    const { shares } = this.verdict(key);
    const share = mergeShares(shares[agent], found);
    if (share !== shares[agent])
      this.checks = { ...this.checks, [key]: judgeShares(this.owns, shares.with(agent, share)) };
  }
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
  const check = new Check(valuations, allocation, notions, known);
  yield check.checks;
  const tasks = NOTION_KEYS.filter((key) => notions.includes(key))
    .toReversed()
    .flatMap((key): Task[] => {
      if (isOfKind(key, 'share')) return agents.map((agent) => check.shareTask(key, agent, goal));
      if (!isOfKind(key, 'pareto')) return [];
      const search: ParetoSearch = PARETO_SEARCHES[key];
      return [check.paretoTask(key, search(valuations, allocation))];
    });
  const queue = tasks.map((task) => ({ task, spent: 0 }));
  while (queue.length > 0 && !(goal === 'verdicts' && allDecided(check.checks))) {
    const next = queue.reduce((least, entry) => (entry.spent < least.spent ? entry : least));
    const { value, done } = next.task.next();
    if (done) queue.splice(queue.indexOf(next), 1);
    else next.spent += value;
    yield check.checks;
  }
  return check.checks;
}
