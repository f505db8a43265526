import type { Allocation } from '../allocation';
import { ONE, rational, type Rational } from '../rational';
import { bundleValue, type Valuations } from '../valuations';
import { NOTION_KEYS, type NotionKey, type NOTIONS } from './notions';
import type { Share, ShareVerdict, Verdict } from './verdict';
import { worstOff } from './worst-off';

export type Checks = {
  readonly [Key in NotionKey]?: Extract<Verdict, { kind: (typeof NOTIONS)[Key]['kind'] }>;
};

export function isExact({ low, high }: Share): boolean {
  return low === high;
}

export function allDecided(checks: Checks): boolean {
  return NOTION_KEYS.every((key) => checks[key]?.holds !== null);
}

/** A share that is met counts as 1, however far it is passed; that also covers a share of 0. */
function partHeld(own: bigint, share: bigint, before = ONE): Rational {
  if (own >= share) return ONE;
  // Reducing a fraction of long values is slow, and most often it has not changed.
  return own * before.denominator === share * before.numerator ? before : rational(own, share);
}

/** What the bounds on the shares prove, given each agent's value for her own bundle. */
export function judgeShares(
  owns: readonly bigint[],
  shares: readonly Share[],
  before?: ShareVerdict,
): ShareVerdict {
  const lows = shares.map(({ low }) => low);
  const highs = shares.map(({ high }) => high);
  const worstAgent = worstOff(owns, lows);
  const atRisk = worstOff(owns, highs);
  return {
    kind: 'share',
    holds: owns[worstAgent] < lows[worstAgent] ? false : owns[atRisk] >= highs[atRisk] ? true : null,
    shares,
    ratio: {
      low: partHeld(owns[atRisk], highs[atRisk], before?.ratio.low),
      high: partHeld(owns[worstAgent], lows[worstAgent], before?.ratio.high),
    },
    worstAgent,
  };
}

/** The tighter of each bound. It is `a` itself if `b` adds nothing. */
export function mergeShares(a: Share, b: Share): Share {
  const proven = b.low > a.low ? b : a;
  const high = b.high < a.high ? b.high : a.high;
  if (proven.low > high) throw new Error('The bounds on a share have crossed.');
  return high === proven.high ? proven : { ...proven, high };
}

/** Joins two checks of the same allocation. A verdict to which `b` adds nothing stays the same object. */
export function mergeChecks(valuations: Valuations, allocation: Allocation, a: Checks, b: Checks): Checks {
  const owns = allocation.map((bundle, agent) => bundleValue(valuations, agent, bundle));
  const merge = (first?: Verdict, second?: Verdict): Verdict | undefined => {
    if (!first || !second) return first ?? second;
    if (first.kind !== 'share' || second.kind !== 'share') {
      return first.holds === null && second.holds !== null ? second : first;
    }
    const shares = first.shares.map((share, agent) => mergeShares(share, second.shares[agent]));
    return shares.every((share, agent) => share === first.shares[agent])
      ? first
      : judgeShares(owns, shares, first);
  };
  const keys = NOTION_KEYS.filter((key) => a[key] ?? b[key]);
  return Object.fromEntries(keys.map((key) => [key, merge(a[key], b[key])]));
}
