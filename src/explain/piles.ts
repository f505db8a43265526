import { poolOf, type Allocation, type Bundle } from '../engine';
import type { Pile, PileGroup, PilesPicture } from './picture';
import { actors, type Scene } from './scene';
import { claimantOf, keptGoods, stackOf } from './stack';
import { Viewpoint } from './viewpoint';
import { listOf } from './words';

/** A step of a run as piles, each in the order in which its goods were taken. */
export function runAsPiles({ doc, run, allocation, event, owners }: Scene, viewer: number): PilesPicture {
  const view = new Viewpoint(doc.instance, allocation, viewer);
  const lit = actors({ event });
  const piles = allocation.map((goods, holder) =>
    view.bundle(holder, { goods, tone: lit.includes(holder) ? 'lit' : undefined }),
  );
  const picture = view.picture(piles, {
    pool: poolOf(owners),
    litGoods: event?.type === 'take' ? [event.good] : [],
  });
  return scaledFor(picture, run.allocation);
}

/** Leaves room for these bundles too. */
export function scaledFor(picture: PilesPicture, allocation: Allocation): PilesPicture {
  return onCommonScale(picture, [
    picture.view.picture(allocation.map((goods, holder) => ({ label: '', holder, goods }))),
  ]);
}

/** A group's bundles, beside another split of the same goods. With entitlements, `partition[k]` is for `group[k]`. */
export function splitBeside(
  view: Viewpoint,
  held: readonly Pile[],
  partition: readonly Bundle[],
  title: string,
  group: readonly number[] = [],
): PilesPicture {
  const pileFor = ({ holder, label }: Pile): Pile[] =>
    holder === undefined
      ? []
      : [{ label: `For ${label}`, claimant: holder, goods: view.sorted(partition[group.indexOf(holder)]) }];
  return view.grouped([
    { title: 'As allocated', piles: held },
    {
      title,
      piles: view.say.valuations.weights ? held.flatMap(pileFor) : view.piles(view.poorestFirst(partition)),
    },
  ]);
}

export function largest(amounts: readonly bigint[]): bigint {
  return amounts.reduce((max, next) => (next > max ? next : max), 0n);
}

/** The units that the picture must hold above its base line, and below it. */
export function extentOf(picture: PilesPicture): { tallest: bigint; deepest: bigint } {
  const { view, groups, levels = [], tallest = 0n, deepest = 0n } = picture;
  const stacks = groups.flatMap((group) => group.piles.map((pile) => stackOf(view, pile)));
  const reach = (sign: bigint): bigint[] =>
    levels.map(({ units, divisor = 1n }) => (sign * view.upright(units) + divisor - 1n) / divisor);
  return {
    tallest: largest([tallest, ...stacks.map(({ top }) => top), ...reach(1n)]),
    deepest: largest([deepest, ...stacks.map(({ bottom }) => -bottom), ...reach(-1n)]),
  };
}

/** Gives the picture the scale of the tallest in its sequence that has the same values, so that goods keep their size. */
export function onCommonScale(picture: PilesPicture, sequence: readonly PilesPicture[]): PilesPicture {
  const rowOf = ({ view }: PilesPicture): string => view.instance.values[view.agent].join();
  const row = rowOf(picture);
  const alike = [picture, ...sequence].filter((other) => rowOf(other) === row);
  const extents = alike.map(extentOf);
  return {
    ...picture,
    tallest: largest(extents.map(({ tallest }) => tallest)),
    deepest: largest(extents.map(({ deepest }) => deepest)),
  };
}

/** What a pile of the group stands at. */
export function pileTotal(view: Viewpoint, { piles, levelled }: PileGroup, pile: Pile): string {
  return levelled
    ? view.amount(view.worth(piles.flatMap(({ goods }) => goods)), BigInt(piles.length))
    : view.amount(view.worth(keptGoods(pile)));
}

/** " ÷ 2" for a pile, or else a line of hers, whose holder has an entitlement of 2; nothing for 1, or if all are equal. */
export function perEntitlement(view: Viewpoint, pile?: Pile): string {
  const weight =
    view.say.valuations.weights && view.instance.weights?.[pile ? claimantOf(view, pile) : view.agent];
  return weight && weight !== '1' ? ` ÷ ${weight.includes('/') ? `(${weight})` : weight}` : '';
}

export function whoseValues({ view, atOwnValues }: PilesPicture): string {
  return `At ${atOwnValues ? 'each holder’s own' : `${view.name}’s`} ${view.say.words.value}s`;
}

const MAX_GOODS_SPOKEN = 8;

/** The picture for a screen reader. */
export function describePiles(picture: PilesPicture): string {
  const { view, groups, levels = [], pool = [] } = picture;
  const spoken = (good: number): string => `${view.say.good(good)} ${view.amount(view.worth([good]))}`;
  const list = (goods: Bundle): string => listOf(goods.map(spoken), 'and', MAX_GOODS_SPOKEN) || 'nothing';
  const piles = groups.flatMap((group) => [
    ...(group.title ? [`${group.title}.`] : []),
    ...group.piles.map(
      (pile) =>
        `${pile.label} ${pileTotal(view, group, pile)}${perEntitlement(view, pile)}${group.levelled ? '' : `: ${list(keptGoods(pile))}`}.`,
    ),
  ]);
  return [
    `${whoseValues(picture)}.`,
    ...(pool.length > 0 ? [`Pool: ${list(pool)}.`] : []),
    ...piles,
    ...levels.map(({ label, units, divisor }) => `${label} ${view.amount(units, divisor)}.`),
  ].join(' ');
}
