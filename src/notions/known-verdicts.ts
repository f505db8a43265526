import {
  mergeShares,
  perspectivesOn,
  type Perspective,
  type Scope,
  type Share,
} from '../engine/maximin/problem/share';
import { startingShare } from '../engine/maximin/problem/starting-share';
import { isComplete, without, type Allocation } from '../engine/model/allocation';
import { matchingAmount } from '../engine/model/claims';
import { least } from '../engine/model/sums';
import { marginalValue, twinsOf, type Valuations } from '../engine/model/valuations';
import { mergeChecks, type Checks } from './checks';
import { pairOf } from './common/envy';
import { judgeShares, type Verdict } from './common/verdict';
import { efx } from './efx/rule';
import { judgeAgents, judgeEnvy } from './judge';
import { isOfKind, NOTIONS, type NotionKey, type ShareNotionKey } from './list';

/**
 * Raises a share over pairs, or over all groups, by the best move of the item that EFX sets aside: a good to her own
 * bundle, or a chore from it. Where PMMS implies EFX, such a move enriches the poorer of the two whenever EFX fails, so
 * PMMS and GMMS then fail with no search.
 */
function withItemMoved(
  valuations: Valuations,
  { agent, allocation, worth, general }: Perspective,
  start: Share,
): Share {
  let share = start;
  const [mine, own] = [allocation[agent], worth[agent]];
  allocation.forEach((bundle, other) => {
    const theirs = worth[other];
    if (!general && own + theirs <= 2n * share.low) return;
    const { good, fromOwn } = efx.requires(pairOf(valuations, allocation, agent, other, own, theirs));
    if (good === null) return;
    const [gain, loss] = [mine, bundle].map(
      (held) => (fromOwn ? -1n : 1n) * marginalValue(valuations, agent, held, good),
    );
    const low = least([own + gain, matchingAmount(valuations, agent, other, theirs - loss)]);
    if (low <= share.low) return;
    const piles = [mine, bundle].map((held) =>
      held.includes(good) ? without(held, good) : [...held, good].sort((a, b) => a - b),
    );
    const [group, partition] = agent < other ? [[agent, other], piles] : [[other, agent], piles.toReversed()];
    share = { low, high: start.high, group, partition };
  });
  return share;
}

function firstShare(valuations: Valuations, perspective: Perspective, scope: Scope): Share {
  const share = startingShare(perspective, scope);
  return scope === 2 || scope === 'any' ? withItemMoved(valuations, perspective, share) : share;
}

/** All that a check has found so far. A bound on one share is passed on to the others that it also bounds. */
export class KnownVerdicts {
  checks: Checks;
  readonly perspectives: readonly Perspective[];
  readonly owns: readonly bigint[];
  /** For each agent, the first who has the same values. */
  private readonly twins: readonly number[];
  /** The share notions whose groups are among those of GMMS. */
  private readonly withinGmms: readonly ShareNotionKey[];

  /** Starts with what needs no search, and what is known. */
  constructor(
    readonly valuations: Valuations,
    allocation: Allocation,
    notions: readonly NotionKey[],
    known: Checks,
  ) {
    const perspectives = (this.perspectives = perspectivesOn(valuations, allocation));
    const owns = (this.owns = perspectives.map(({ agent, worth }) => worth[agent]));
    const worth = perspectives.map((perspective) => perspective.worth);
    const start = (key: NotionKey): Verdict => {
      if (isOfKind(key, 'envy')) return judgeEnvy(key, valuations, allocation, worth);
      if (isOfKind(key, 'agent')) return judgeAgents(key, valuations, allocation);
      if (!isOfKind(key, 'share')) return { kind: 'pareto', holds: null, better: null };
      const { scope } = NOTIONS[key];
      const shares = perspectives.map((perspective) => firstShare(valuations, perspective, scope));
      return judgeShares(valuations, owns, shares);
    };
    const table = (verdict: (key: NotionKey) => Verdict | undefined): Checks =>
      Object.fromEntries(notions.map((key) => [key, verdict(key)]));
    const earlier = table((key) => known[key]);
    this.checks = mergeChecks(valuations, allocation, earlier, table(start));
    this.twins = twinsOf(valuations);
    this.withinGmms = notions
      .filter((key) => isOfKind(key, 'share'))
      .filter(
        (key) => key !== 'gmms' && (!NOTIONS[key].countsPool || isComplete(allocation, valuations.goodCount)),
      );
  }

  record(key: ShareNotionKey, agent: number, share: Share): void {
    const { twins, withinGmms } = this;
    // MMS does not depend on who holds what, so agents with the same values have the same.
    this.tighten(key, (other) =>
      other === agent || (NOTIONS[key].scope === 'everyone' && twins[other] === twins[agent]) ? share : null,
    );
    if (key === 'gmms') {
      for (const weaker of withinGmms) {
        this.tighten(weaker, (other, held) => (other === agent ? { ...held, high: share.high } : null));
      }
    } else if (
      withinGmms.includes(key) &&
      this.checks[key]?.holds === false &&
      this.checks.gmms?.holds === null
    ) {
      // Only to decide the verdict: GMMS's own search prefers the small groups that make clearer evidence.
      const { shares } = this.checks[key];
      this.tighten('gmms', (other, held) => ({ ...shares[other], high: held.high }));
    }
  }

  private tighten(key: ShareNotionKey, bounds: (agent: number, held: Share) => Share | null): void {
    const before = this.checks[key]?.shares ?? [];
    const shares = before.map((held, agent) => mergeShares(held, bounds(agent, held) ?? held));
    if (shares.some((share, agent) => share !== before[agent]))
      this.checks = {
        ...this.checks,
        [key]: judgeShares(this.valuations, this.owns, shares, this.checks[key]),
      };
  }
}
