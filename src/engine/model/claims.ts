// Whose claim is larger. The envy graph and the notions compare one agent's holding with another's only here.

import type { Allocation, Bundle } from './allocation';
import { floorDivide, magnitude, ONE, rational, type Rational } from './rational';
import { exactSumOf, least } from './sums';
import { bundleValue, sizeOf, totalValue, weightOf, type Valuations } from './valuations';

/**
 * What the agent must hold to match a bundle that is worth `theirs` in the other's hands, both in her units. With
 * weights her units are so fine that the division is exact.
 */
export function matchingAmount(
  { weights }: Valuations,
  agent: number,
  other: number,
  theirs: bigint,
): bigint {
  return weights ? (theirs / weights[other]) * weights[agent] : theirs;
}

export function envies(
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
  other: number,
): boolean {
  const worth = (holder: number): bigint => bundleValue(valuations, agent, allocation[holder]);
  return worth(agent) < matchingAmount(valuations, agent, other, worth(other));
}

/** The agent's worst pile, scaled to her entitlement. Pile k is for `group[k]`. */
export function worstPile(
  valuations: Valuations,
  agent: number,
  group: readonly number[],
  piles: readonly Bundle[],
): bigint {
  const worth = piles.map((pile) => bundleValue(valuations, agent, pile));
  return least(group.map((member, k) => matchingAmount(valuations, agent, member, worth[k])));
}

/** Added to any amount of mixed items, it makes that amount positive. */
const offsetOf = (valuations: Valuations, agent: number): bigint => 1n + sizeOf(valuations, agent);

/**
 * How well she meets a claim, unreduced: below 1 exactly when she falls short, and with a denominator of 0 when she
 * cannot. It is value over claim for goods, and claim over cost for chores. Mixed items have no ratio, so for them it
 * only ranks shortfalls.
 */
export function partOfClaim(valuations: Valuations, agent: number, own: bigint, claim: bigint): Rational {
  if (valuations.monotone) return { numerator: own, denominator: claim };
  if (valuations.inCosts) return { numerator: -claim, denominator: -own };
  const offset = offsetOf(valuations, agent);
  return { numerator: own + offset, denominator: claim + offset };
}

/** The largest claim of which she holds at least this part, which is above 0. */
export function claimAtPart(
  valuations: Valuations,
  agent: number,
  own: bigint,
  { numerator, denominator }: Rational,
): bigint {
  if (valuations.inCosts) return floorDivide(own * numerator, denominator);
  const offset = valuations.signed ? offsetOf(valuations, agent) : 0n;
  return ((own + offset) * denominator) / numerator - offset;
}

/** The least that she must hold to have more than this part of her claim. The part is below 1, and for chores above 0. */
export function amountPastPart(
  valuations: Valuations,
  agent: number,
  claim: bigint,
  { numerator, denominator }: Rational,
): bigint {
  const offset = valuations.signed ? offsetOf(valuations, agent) : 0n;
  const atPart = valuations.inCosts
    ? floorDivide(claim * denominator, numerator)
    : ((claim + offset) * numerator) / denominator - offset;
  return atPart < claim ? atPart + 1n : claim;
}

/** The ratio that such a part stands for. Mixed items have none, nor have chores at a part of 0, which proves nothing. */
export function ratioOfPart(
  { monotone, inCosts }: Valuations,
  { numerator, denominator }: Rational,
): Rational | undefined {
  if (monotone) return rational(numerator, denominator);
  return inCosts && numerator > 0n ? rational(denominator, numerator) : undefined;
}

/** The first agent who holds the smallest part of her claim. One who cannot fall short comes last. */
export function worstOff(valuations: Valuations, owns: readonly bigint[], claims: readonly bigint[]): number {
  let [worst, least] = [0, partOfClaim(valuations, 0, owns[0], claims[0])];
  for (let agent = 1; agent < owns.length; agent++) {
    const part = partOfClaim(valuations, agent, owns[agent], claims[agent]);
    if (part.denominator === 0n) continue;
    if (least.denominator === 0n || part.numerator * least.denominator < least.numerator * part.denominator)
      [worst, least] = [agent, part];
  }
  return worst;
}

/**
 * Her amount over her share: at most 1 for goods, and at least 1 for chores. A share that is met counts as 1, however
 * far it is passed; that also covers a share of 0.
 */
export function ratioHeld(own: bigint, share: bigint, before = ONE): Rational {
  if (own >= share) return ONE;
  // Reducing a fraction of long values is slow, and most often it has not changed.
  if (own * before.denominator === share * before.numerator) return before;
  return rational(magnitude(own), magnitude(share));
}

/** Her proportional share is `due / divisor`. */
export function proportionalShare(
  valuations: Valuations,
  agent: number,
): { total: bigint; due: bigint; divisor: bigint } {
  const { weights, agentCount } = valuations;
  const total = totalValue(valuations, agent);
  const divisor = weights ? exactSumOf(weights) : BigInt(agentCount);
  return { total, due: total * weightOf(valuations, agent), divisor };
}
