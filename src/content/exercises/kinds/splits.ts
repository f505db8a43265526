// What `share` and `group` have in common: one agent splits some items into a pile for each member of a group.

import { matchingAmount, NOBODY, weightOf, worstPile, type Bundle, type Owners } from '../../../engine';
import type { Level, PilesPicture } from '../../../explain/picture';
import type { Viewpoint } from '../../../explain/viewpoint';

export interface Split {
  readonly view: Viewpoint;
  readonly group: readonly number[];
  readonly items: Bundle;
}

/** Piles are alike unless entitlements differ. */
export function pileLabel({ view, group }: Split, pile: number): string {
  return view.say.valuations.weights ? `For ${view.instance.agents[group[pile]]}` : `Pile ${pile + 1}`;
}

/** "Pile 1: Bike and Rug. Pile 2: Desk." */
export function pilesText(split: Split, piles: readonly Bundle[]): string {
  return piles
    .map((items, pile) => `${pileLabel(split, pile)}: ${split.view.say.goodList(items, Infinity)}.`)
    .join(' ');
}

export function pilesOf({ group, items }: Split, owners: Owners = []): Bundle[] {
  return group.map((member) => items.filter((item) => owners[item] === member));
}

export function ownersOf({ view, group }: Split, piles: readonly Bundle[]): Owners {
  return view.instance.goods.map(
    (_, item) => group[piles.findIndex((pile) => pile.includes(item))] ?? NOBODY,
  );
}

export function worstOf({ view, group }: Split, piles: readonly Bundle[]): bigint {
  return worstPile(view.say.valuations, view.agent, group, piles);
}

/** "poorest pile is worth 12". */
export function worstText(split: Split, piles: readonly Bundle[]): string {
  const { say, amount, name } = split.view;
  const scaled = say.valuations.weights ? `, when scaled to ${name}’s entitlement` : '';
  return `${say.words.poorest} pile ${say.valuations.inCosts ? 'costs' : 'is worth'} ${amount(worstOf(split, piles))}${scaled}`;
}

/** Items in no pile wait above them. Once there are none, the worst piles are lit. */
export function splitPicture(split: Split, piles: readonly Bundle[], levels: readonly Level[]): PilesPicture {
  const { view, group, items } = split;
  const pool = items.filter((item) => !piles.some((pile) => pile.includes(item)));
  const isWorst = (pile: number): boolean =>
    pool.length === 0 &&
    matchingAmount(view.say.valuations, view.agent, group[pile], view.worth(piles[pile])) ===
      worstOf(split, piles);
  // Room for an even split, so that the items keep their size while the piles grow.
  const { valuations } = view.say;
  const tallest =
    view.upright(view.worth(items) * weightOf(valuations, view.agent)) /
    group.reduce((sum, member) => sum + weightOf(valuations, member), 0n);
  return view.picture(
    piles.map((goods, pile) => ({
      label: pileLabel(split, pile),
      claimant: group[pile],
      goods: view.sorted(goods),
      tone: isWorst(pile) ? 'lit' : undefined,
    })),
    { levels, pool: pool.length > 0 ? pool : undefined, tallest },
  );
}
