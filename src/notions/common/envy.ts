// What the notions of envy share.

import {
  bundleValue,
  marginalValue,
  matchingAmount,
  type Allocation,
  type Bundle,
  type Valuations,
} from '../../engine';
import type { Ranks } from '../../engine/bundles/ranks';
import type { EnvyRule, MaskTest, Pair } from './rule';
import type { PairEvidence, Requirement } from './verdict';

export const lossOf = ({ valuations, agent, bundle }: Pair, good: number): bigint =>
  marginalValue(valuations, agent, bundle, good);

export const valuedGoods = (pair: Pair): number[] => pair.bundle.filter((good) => lossOf(pair, good) > 0n);

export const matching = ({ valuations, agent, other }: Pair, amount: bigint): bigint =>
  matchingAmount(valuations, agent, other, amount);

export const NONE: Bundle = [];

/** Her own items that she would rather not have. */
export const burdens = ({ valuations: { monotone, units }, agent, mine }: Pair): Bundle =>
  monotone ? NONE : mine.filter((item) => units[agent][item] < 0n);

/** Sets aside the first item that helps her most, or least, of some goods of the other's and some chores of her own. */
export function setAside(pair: Pair, goods: Bundle, chores: Bundle, helps: 'most' | 'least'): Requirement {
  const whole = matching(pair, pair.theirs);
  const beats = (a: bigint, b: bigint): boolean => (helps === 'most' ? a > b : a < b);
  // This runs for every pair of agents, where destructuring would cost more than the rest.
  let good: number | null = null;
  let relief = 0n;
  let fromOwn = false;
  for (const item of goods) {
    const loss = matching(pair, lossOf(pair, item));
    if (good !== null && !beats(loss, relief)) continue;
    good = item;
    relief = loss;
  }
  for (const item of chores) {
    const cost = -pair.valuations.units[pair.agent][item];
    if (good === null || beats(cost, relief)) [good, relief, fromOwn] = [item, cost, true];
  }
  const least = whole - relief;
  return pair.own >= whole ? { least, good: null } : fromOwn ? { least, good, fromOwn } : { least, good };
}

/** `own` and `theirs` are what the two bundles are worth to the agent. */
export function pairOf(
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
  other: number,
  own = bundleValue(valuations, agent, allocation[agent]),
  theirs = bundleValue(valuations, agent, allocation[other]),
): Pair {
  return { valuations, agent, other, mine: allocation[agent], own, bundle: allocation[other], theirs };
}

export function comparePair({ requires }: EnvyRule, pair: Pair): PairEvidence {
  const { agent, other, own, theirs } = pair;
  const { least, good, fromOwn, clause } = requires(pair);
  return { agent, other, holds: own >= least, own, theirs, good, fromOwn, clause };
}

/**
 * Whether one agent's envy of one bundle is allowed. `mine` and `bundle` are bit masks. `own` and `theirs` give the rank
 * of any mask, in her hands and in the other's.
 */
type EnvyTest = (own: Int32Array, mine: number, theirs: Int32Array, bundle: number) => boolean;

export function everyEnvy(ranks: readonly Ranks[], isAllowed: EnvyTest): MaskTest {
  return (bundles) => {
    for (let agent = 0; agent < bundles.length; agent++) {
      const tables = ranks[agent].matching;
      const own = tables[agent];
      const mine = bundles[agent];
      for (let other = 0; other < bundles.length; other++) {
        const theirs = tables[other];
        if (own[mine] < theirs[bundles[other]] && !isAllowed(own, mine, theirs, bundles[other])) return false;
      }
    }
    return true;
  };
}
