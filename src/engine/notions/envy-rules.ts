// Envy-freeness and its relaxations, each as the least that one agent must hold, given another's bundle.

import type { Allocation, Bundle } from '../model/allocation';
import { matchingAmount } from '../model/claims';
import { bundleValue, marginalValue, type Valuations } from '../model/valuations';

/** One agent's look at another's bundle. Amounts are in her units. */
export interface Pair {
  readonly valuations: Valuations;
  readonly agent: number;
  readonly other: number;
  /** Her own bundle, and what it is worth. */
  readonly mine: Bundle;
  readonly own: bigint;
  /** The other's. */
  readonly bundle: Bundle;
  readonly theirs: bigint;
}

export interface Requirement {
  /** What she must hold for the pair to pass. Never more than matches the other's whole bundle. */
  readonly least: bigint;
  /** The good set aside: one that ends the envy, or else the one that shows the failure. Null if none is. */
  readonly good: number | null;
  /** Present if the item set aside is a chore of her own. */
  readonly fromOwn?: true;
  /** EFL only: which clause of the definition holds, or null if neither does. */
  readonly clause?: 'single' | 'less-preferred' | null;
}

const lossOf = ({ valuations, agent, bundle }: Pair, good: number): bigint =>
  marginalValue(valuations, agent, bundle, good);

const valuedGoods = (pair: Pair): number[] => pair.bundle.filter((good) => lossOf(pair, good) > 0n);

const matching = ({ valuations, agent, other }: Pair, amount: bigint): bigint =>
  matchingAmount(valuations, agent, other, amount);

const NONE: Bundle = [];

/** Her own items that she would rather not have. */
const burdens = ({ valuations: { kind, units }, agent, mine }: Pair): Bundle =>
  kind === 'goods' ? NONE : mine.filter((item) => units[agent][item] < 0n);

/**
 * Sets aside the first item that helps her most, or least, of some goods of the other's and some chores of her own.
 */
function setAside(pair: Pair, goods: Bundle, chores: Bundle, helps: 'most' | 'least'): Requirement {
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

export const efRequires = (pair: Pair): Requirement => ({ least: matching(pair, pair.theirs), good: null });

export const ef1Requires = (pair: Pair): Requirement =>
  setAside(pair, pair.valuations.monotone ? pair.bundle : valuedGoods(pair), burdens(pair), 'most');

export const efxRequires = (pair: Pair): Requirement =>
  setAside(pair, valuedGoods(pair), burdens(pair), 'least');

export const efx0Requires = (pair: Pair): Requirement =>
  pair.valuations.monotone
    ? setAside(pair, pair.bundle, NONE, 'least')
    : setAside(pair, NONE, pair.mine, 'least');

export function eflRequires(pair: Pair): Requirement {
  const { theirs, own } = pair;
  const valued = valuedGoods(pair);
  if (valued.length <= 1) return { least: 0n, good: own >= theirs ? null : valued[0], clause: 'single' };
  // She must meet both the good set aside and the rest of the bundle.
  const leastFor = (good: number): bigint => {
    const loss = lossOf(pair, good);
    return 2n * loss > theirs ? loss : theirs - loss;
  };
  const good = valued.reduce((chosen, next) => (leastFor(next) < leastFor(chosen) ? next : chosen));
  const least = leastFor(good);
  return { least, good, clause: own >= least ? 'less-preferred' : null };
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
