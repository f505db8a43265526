import { countOf, poolOf, rational, without, type Bundle } from '../../engine';
import type { BestSplit } from '../../explain/best-split';
import type { Level, Pile } from '../../explain/picture';
import type { Proof, ProofStep, Quantity } from '../../explain/proof';
import { Viewpoint } from '../../explain/viewpoint';
import { comparePair, pairOf } from './envy';
import type { EnvyRule } from './rule';
import type { PairEvidence } from './verdict';

// Quantities, pictures and steps that several proofs share.

export function quantity(view: Viewpoint, label: string, units: bigint, divisor = 1n): Quantity {
  const value = rational(units, view.say.valuations.scales[view.agent] * divisor);
  return { label, value, text: view.amount(units, divisor) };
}

export function levelQuantity(view: Viewpoint, { label, units, divisor }: Level): Quantity {
  return quantity(view, label, units, divisor);
}

export const held = (view: Viewpoint): Quantity => levelQuantity(view, view.ownLevel);

export const goodQuantity = (view: Viewpoint, good: number): Quantity =>
  quantity(view, view.say.good(good), view.worth([good]));

export const bundleQuantity = (view: Viewpoint, holder: number): Quantity =>
  quantity(view, `${view.say.agent(holder)}’s bundle`, view.worth(view.allocation[holder]));

export const restQuantity = (view: Viewpoint, holder: number, good: number): Quantity =>
  quantity(view, 'the rest', view.worth(without(view.allocation[holder], good)));

export function richest(view: Viewpoint, group: readonly number[]): number {
  const worth = (holder: number): bigint => view.worth(view.allocation[holder]);
  return group.reduce((best, next) => (worth(next) > worth(best) ? next : best));
}

export function averageOf(view: Viewpoint, piles: readonly Pile[]): Level {
  const units = view.worth(piles.flatMap(({ goods }) => goods));
  return { label: 'average', kind: 'average', units, divisor: BigInt(piles.length) };
}

/** A bundle as two stacks: one of its goods, and the rest. */
export function takenApart(view: Viewpoint, holder: number, good: number): Pile[] {
  return [
    { label: 'the rest', holder, goods: view.sorted(without(view.allocation[holder], good)), tone: 'lit' },
    { label: 'aside', goods: [good], tone: 'lit' },
  ];
}

/** The piles of a split, with the poorest, which comes first, lit. */
export function splitPiles(view: Viewpoint, partition: readonly Bundle[]): Pile[] {
  return view.piles(partition).map((pile, place) => (place === 0 ? { ...pile, tone: 'lit' } : pile));
}

export function splitName({ name }: Viewpoint, { best }: BestSplit): string {
  return best ? `${name}’s best split` : `the best split that a short search finds for ${name}`;
}

export function pairUnder(
  rule: EnvyRule,
  { say, allocation, agent }: Viewpoint,
  other: number,
): PairEvidence {
  return comparePair(rule, pairOf(say.valuations, allocation, agent, other));
}

/** A failure of the premise comes first, then envy of a bundle with several goods, then any such bundle. */
export function interestUnder(premise: EnvyRule): Proof['interest'] {
  return (view, other) => {
    const { holds, own, theirs } = pairUnder(premise, view, other);
    if (!holds) return 3;
    return view.valued(view.allocation[other]).length < 2 ? 0 : theirs > own ? 2 : 1;
  };
}

/** The step that breaks where an argument needs every good to be handed out; null if the pool is empty. */
export function poolLeft(view: Viewpoint): ProofStep | null {
  const pool = poolOf(view.owners);
  if (pool.length === 0) return null;
  return {
    text: `This needs the bundles to hold all the goods between them, but the pool still has ${countOf(pool.length, 'good')}.`,
    picture: view.picture(view.bundles(), { pool, litGoods: pool }),
    breaks: true,
  };
}
