// Envy-freeness and its relaxations, each as the least that one agent must hold, given another's bundle.

import type { Allocation, Bundle } from '../model/allocation';
import { hasLargerClaim } from '../model/claims';
import { bundleValue, marginalValue, type Valuations } from '../model/valuations';

/** One agent's look at another's bundle. Amounts are in her units. */
export interface Pair {
  readonly valuations: Valuations;
  readonly agent: number;
  /** The other's. */
  readonly bundle: Bundle;
  readonly theirs: bigint;
  /** Whether what she holds meets this amount in the other's hands. */
  readonly meets: (amount: bigint) => boolean;
}

export interface Requirement {
  /** What she must meet for the pair to pass. Never more than the other's whole bundle. */
  readonly least: bigint;
  /** The good set aside: one that ends the envy, or else the one that shows the failure. Null if none is. */
  readonly good: number | null;
  /** EFL only: which clause of the definition holds, or null if neither does. */
  readonly clause?: 'single' | 'less-preferred' | null;
}

const lossOf = ({ valuations, agent, bundle }: Pair, good: number): bigint =>
  marginalValue(valuations, agent, bundle, good);

const valuedGoods = (pair: Pair): number[] => pair.bundle.filter((good) => lossOf(pair, good) > 0n);

/** Sets aside the first of these goods that takes the most, or the least, from the bundle. */
function setAside(pair: Pair, goods: Bundle, takes: 'most' | 'least'): Requirement {
  if (goods.length === 0) return { least: 0n, good: null };
  const beats = (a: bigint, b: bigint): boolean => (takes === 'most' ? a > b : a < b);
  const good = goods.reduce((chosen, next) =>
    beats(lossOf(pair, next), lossOf(pair, chosen)) ? next : chosen,
  );
  return { least: pair.theirs - lossOf(pair, good), good: pair.meets(pair.theirs) ? null : good };
}

export const efRequires = ({ theirs }: Pair): Requirement => ({ least: theirs, good: null });
export const ef1Requires = (pair: Pair): Requirement => setAside(pair, pair.bundle, 'most');
export const efxRequires = (pair: Pair): Requirement => setAside(pair, valuedGoods(pair), 'least');
export const efx0Requires = (pair: Pair): Requirement => setAside(pair, pair.bundle, 'least');

export function eflRequires(pair: Pair): Requirement {
  const { theirs, meets } = pair;
  const valued = valuedGoods(pair);
  if (valued.length <= 1) return { least: 0n, good: meets(theirs) ? null : valued[0], clause: 'single' };
  // She must meet both the good set aside and the rest of the bundle.
  const leastFor = (good: number): bigint => {
    const loss = lossOf(pair, good);
    return 2n * loss > theirs ? loss : theirs - loss;
  };
  const good = valued.reduce((chosen, next) => (leastFor(next) < leastFor(chosen) ? next : chosen));
  const least = leastFor(good);
  return { least, good, clause: meets(least) ? 'less-preferred' : null };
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
  const meets = (amount: bigint): boolean => !hasLargerClaim(valuations, agent, own, other, amount);
  return { valuations, agent, bundle: allocation[other], theirs, meets };
}
