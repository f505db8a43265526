import { actors, type Scene } from '../../document/scene';
import { poolOf, type Bundle } from '../../engine';
import { listOf } from '../words';
import type { Pile, PileGroup, PilesPicture } from './picture';
import { Viewpoint } from './viewpoint';

/** A step of a run as piles, each in the order in which its goods were taken. */
export function runAsPiles({ doc, run, allocation, event, owners }: Scene, viewer: number): PilesPicture {
  const view = new Viewpoint(doc.instance, allocation, viewer);
  const lit = actors({ event });
  const piles = allocation.map((goods, holder) =>
    view.bundle(holder, { goods, tone: lit.includes(holder) ? 'lit' : undefined }),
  );
  return view.picture(piles, {
    pool: poolOf(owners),
    litGoods: event?.type === 'take' ? [event.good] : [],
    tallest: largest(run.allocation.map((bundle) => view.worth(bundle))),
  });
}

/** A group's bundles, beside another split of the same goods. */
export function splitBeside(
  view: Viewpoint,
  held: readonly Pile[],
  partition: readonly Bundle[],
  title: string,
): PilesPicture {
  return view.grouped([
    { title: 'As allocated', piles: held },
    { title, piles: view.piles(view.poorestFirst(partition)) },
  ]);
}

export function largest(amounts: readonly bigint[]): bigint {
  return amounts.reduce((most, next) => (next > most ? next : most), 0n);
}

/** The units that the picture's height must hold. */
export function heightOf({ view, groups, levels = [], tallest = 0n }: PilesPicture): bigint {
  const piles = groups.flatMap((group) => group.piles.map(({ goods }) => view.worth(goods)));
  const lines = levels.map(({ units, divisor = 1n }) => (units + divisor - 1n) / divisor);
  return largest([...piles, ...lines, tallest]);
}

/** Gives the picture the scale of the tallest in its sequence that has the same values, so that goods keep their size. */
export function onCommonScale(picture: PilesPicture, sequence: readonly PilesPicture[]): PilesPicture {
  const rowOf = ({ view }: PilesPicture): string => view.instance.values[view.agent].join();
  const row = rowOf(picture);
  const alike = [picture, ...sequence].filter((other) => rowOf(other) === row);
  return { ...picture, tallest: largest(alike.map(heightOf)) };
}

export function keptGoods({ goods, setAside }: Pile): number[] {
  return goods.filter((good) => good !== setAside);
}

/** What a pile of the group stands at. */
export function pileTotal(view: Viewpoint, { piles, levelled }: PileGroup, pile: Pile): string {
  return levelled
    ? view.amount(view.worth(piles.flatMap(({ goods }) => goods)), BigInt(piles.length))
    : view.amount(view.worth(keptGoods(pile)));
}

const MOST_GOODS_SPOKEN = 8;

/** The picture for a screen reader. */
export function describePiles({ view, groups, levels = [], pool = [] }: PilesPicture): string {
  const list = (goods: Bundle): string =>
    listOf(
      goods.map((good) => `${view.say.good(good)} ${view.amount(view.worth([good]))}`),
      'and',
      MOST_GOODS_SPOKEN,
    ) || 'nothing';
  const piles = groups.flatMap((group) => [
    ...(group.title ? [`${group.title}.`] : []),
    ...group.piles.map(
      (pile) =>
        `${pile.label} ${pileTotal(view, group, pile)}${group.levelled ? '' : `: ${list(keptGoods(pile))}`}.`,
    ),
  ]);
  return [
    `At ${view.name}’s values.`,
    ...(pool.length > 0 ? [`Pool: ${list(pool)}.`] : []),
    ...piles,
    ...levels.map(({ label, units, divisor }) => `${label} ${view.amount(units, divisor)}.`),
  ].join(' ');
}
