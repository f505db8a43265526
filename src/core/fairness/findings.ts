import { isComplete, type Allocation } from '../allocation';
import { totalValue, type Valuations } from '../valuations';
import { judgeShares, mergeChecks, mergeShares, type Checks } from './checks';
import type { Scope } from './notion';
import { isOfKind, NOTIONS, type NotionKey, type ShareNotionKey } from './notions';
import { outlooksOn, type Outlook } from './outlook';
import { judgeEnvy } from './pairs';
import { startingShare, withGoodMoved } from './starting-share';
import type { Share, Verdict } from './verdict';

function firstShare(outlook: Outlook, scope: Scope): Share {
  const share = startingShare(outlook, scope);
  return scope === 2 || scope === 'any' ? withGoodMoved(outlook, share) : share;
}

/** All that a check has found so far. A bound on one share is passed on to the others that it also bounds. */
export class Findings {
  checks: Checks;
  readonly outlooks: readonly Outlook[];
  readonly owns: readonly bigint[];
  /** For each agent, the first who has the same values. */
  private readonly twins: readonly number[];
  /** The share notions whose groups are among those of GMMS. */
  private readonly withinGmms: readonly ShareNotionKey[];

  /** Starts with what needs no search, and what is known. */
  constructor(valuations: Valuations, allocation: Allocation, notions: readonly NotionKey[], known: Checks) {
    const { units, goodCount } = valuations;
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
          outlooks.map((outlook) => firstShare(outlook, NOTIONS[key].scope)),
        );
      return { kind: 'pareto', holds: null, better: null };
    };
    const table = (verdict: (key: NotionKey) => Verdict | undefined): Checks =>
      Object.fromEntries(notions.map((key) => [key, verdict(key)]));
    this.checks = mergeChecks(
      valuations,
      allocation,
      table((key) => known[key]),
      table(start),
    );
    this.twins = units.map((row) =>
      units.findIndex((other) => other === row || other.every((value, good) => value === row[good])),
    );
    this.withinGmms = isComplete(allocation, goodCount) ? ['pmms', 'mms'] : ['pmms'];
  }

  record(key: ShareNotionKey, agent: number, share: Share): void {
    const { twins, withinGmms } = this;
    // MMS does not depend on who holds what, so agents with the same values have the same.
    this.tighten(key, (other) =>
      other === agent || (key === 'mms' && twins[other] === twins[agent]) ? share : null,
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
      // Only to settle the verdict: GMMS's own search prefers the small groups that make clearer evidence.
      const { shares } = this.checks[key];
      this.tighten('gmms', (other, held) => ({ ...shares[other], high: held.high }));
    }
  }

  private tighten(key: ShareNotionKey, bounds: (agent: number, held: Share) => Share | null): void {
    const before = this.checks[key]?.shares ?? [];
    const shares = before.map((held, agent) => mergeShares(held, bounds(agent, held) ?? held));
    if (shares.some((share, agent) => share !== before[agent]))
      this.checks = { ...this.checks, [key]: judgeShares(this.owns, shares, this.checks[key]) };
  }
}
