// Whose claim is larger. The envy graph and the notions compare one agent's holding with another's only here.

import { ONE, rational, type Rational } from './rational';
import type { Valuations } from './valuations';

/**
 * Whether an agent who holds `own` has a claim on another who holds `theirs`, both in her units. All agents are
 * equally entitled, so only the amounts count.
 */
export function hasLargerClaim(
  _valuations: Valuations,
  _agent: number,
  own: bigint,
  _other: number,
  theirs: bigint,
): boolean {
  return own < theirs;
}

/** The first agent who holds the smallest part of her claim. One who claims nothing comes last. */
export function worstOff(owns: readonly bigint[], claims: readonly bigint[]): number {
  let worst = 0;
  for (let agent = 1; agent < owns.length; agent++) {
    if (claims[agent] === 0n) continue;
    if (claims[worst] === 0n || owns[agent] * claims[worst] < owns[worst] * claims[agent]) worst = agent;
  }
  return worst;
}

/** A share that is met counts as 1, however far it is passed; that also covers a share of 0. */
export function partHeld(own: bigint, share: bigint, before = ONE): Rational {
  if (own >= share) return ONE;
  // Reducing a fraction of long values is slow, and most often it has not changed.
  return own * before.denominator === share * before.numerator ? before : rational(own, share);
}
