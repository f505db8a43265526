import type { Level, Pile, PilesPicture } from '../../explain/picture';
import { extentOf, largest } from '../../explain/piles';
import { claimantOf, stackOf } from '../../explain/stack';
import { approximate, indices, NOBODY } from '../../engine';
import type { Box, Point, Size } from './layout';
import { level, type Slice } from './levelling';
import { PILE_FONT, totalText } from './pile-labels';
import { textWidth } from './text';

/** Something that keeps its identity from one picture to the next, and so can travel. */
export interface Placed {
  readonly key: string;
  readonly box: Box;
  /** Where it comes from when it first appears. */
  readonly origin?: Box;
}

/** A good, or a slice of one: in a pile, or in the pool. */
export interface Block extends Placed {
  readonly good: number;
  /** Present if it is a combination's extra value, and not the good itself. */
  readonly combination?: number;
  readonly look: 'plain' | 'aside' | 'faded' | 'pooled' | 'slice';
}

/** The room of one pile, from the top of the picture to the base line. */
interface Column extends Placed {
  readonly pile: Pile;
  readonly total: Placed & { readonly text: string };
  /** Marks what the pile comes to, if something in it takes value away. */
  readonly net: Placed | null;
}

interface Line extends Placed {
  readonly level: Level;
  /** The middle of its label, which other labels may have pushed off the line. */
  readonly labelY: number;
}

export interface PilesLayout extends Size {
  readonly pool: Box | null;
  /** How far the piles' room reaches below the base line. */
  readonly depth: number;
  readonly blocks: readonly Block[];
  readonly columns: readonly Column[];
  readonly titles: readonly (Box & { readonly text: string })[];
  readonly lines: readonly Line[];
  /** Where the lines' labels start; null if they stand under the piles for want of room. */
  readonly gutter: number | null;
}

const GROUP_GAP = 18;
const WIDEST_COLUMN = 120;
/** Below this width for each pile, the lines give up their labels at the side. */
const NARROWEST_BESIDE_GUTTER = 46;
const LINE_LABEL_HEIGHT = 28;
const POOL_LABEL = 38;
const INSET = 5;
/** A pile is as wide as its entitlement is large, down to this part of the widest. */
const NARROWEST_PART = 0.66;

export function layoutPiles(picture: PilesPicture, { width, height }: Size): PilesLayout {
  const { view, groups, levels = [] } = picture;
  const pool = picture.pool && layoutPool(picture, { width, height });
  const count = groups.reduce((sum, { piles }) => sum + piles.length, 0);
  const gaps = GROUP_GAP * (groups.length - 1);
  const wanted = Math.max(0, ...levels.map(({ label }) => Math.min(textWidth(label, 11), 92) + 12));
  const gutter = (width - wanted - gaps) / count >= NARROWEST_BESIDE_GUTTER ? wanted : 0;
  const slot = Math.min((width - gutter - gaps) / count, WIDEST_COLUMN);
  const barWidth = slot > 20 ? slot - Math.min(slot * 0.14, 16) : slot * 0.8;
  const span = slot * count + gaps;
  const left = (width - gutter - span) / 2;
  const heading = pool ? pool.box.height + 4 : 0;
  // The first line is the heading's, and the second the groups' titles or the tallest pile's total.
  const top = heading + (groups.some(({ title }) => title) ? 42 : 24);
  const floor = height - (levels.length > 0 && gutter === 0 ? 40 : 24);
  const { tallest, deepest } = extentOf(picture);
  const rise = (units: bigint, divisor = 1n): number =>
    approximate(units, (tallest + deepest) * divisor) * (floor - top);
  const base = floor - rise(deepest);
  const lineYs = levels.map(({ units, divisor }) => base - rise(view.upright(units), divisor));
  const { weights } = view.say.valuations;
  const heaviest = largest(weights ?? []);
  const widthOf = (pile: Pile): number =>
    weights
      ? barWidth * Math.max(approximate(weights[claimantOf(view, pile)], heaviest), NARROWEST_PART)
      : barWidth;

  const outlined = new Set(picture.outlined);
  const blocks: Block[] = [];
  const firstBoxes = new Map<string, Box>();
  const columns: Column[] = [];
  const titles = groups.map((group, index) => {
    const x = left + index * GROUP_GAP + slot * columns.length;
    const stacks = group.piles.map((pile) => stackOf(view, pile));
    const widths = group.piles.map(widthOf);
    const boxOf = (pile: number, bottom: number, tall: number): Box => ({
      x: x + slot * pile + (slot - widths[pile]) / 2,
      y: base - bottom - tall,
      width: widths[pile],
      height: tall,
    });
    const stacked = stacks.flatMap(({ layers }, pile) =>
      layers.map((layer): Slice => ({
        ...layer,
        pile,
        bottom: rise(layer.bottom),
        height: rise(layer.height),
      })),
    );
    const slices = group.levelled ? level(stacked, group.piles.length) : stacked;
    const copied = slices.some(({ good }) => firstBoxes.has(`${good}`));
    const tops = group.piles.map(() => base);
    const descends = stacks.map(({ layers }) => layers.some(({ negative }) => negative));
    // What adds value rises on the left, and what takes it away hangs down on the right.
    const halved = stacks.map((stack, pile) => descends[pile] && stack.top > 0n);
    const sideOf = (pile: number, box: Box, right: boolean): Box =>
      halved[pile] ? { ...box, x: box.x + (right ? box.width / 2 : 0), width: box.width / 2 } : box;
    for (const { good, combination, negative, pile, bottom, height: tall, from } of slices) {
      const box = sideOf(pile, boxOf(pile, bottom, tall), negative);
      const { setAside, tone } = group.piles[pile];
      const id = combination === undefined ? `${good}` : `combination ${combination}`;
      const first = firstBoxes.get(id);
      const start = combination === undefined ? first : { ...box, height: 0 };
      const isAside = good === setAside || outlined.has(good);
      blocks.push({
        key: from ? `${id} on ${pile}` : first ? `${id} again` : id,
        good,
        combination,
        box,
        origin: from ? boxOf(from.pile, from.bottom, tall) : start,
        look: group.levelled ? 'slice' : tone === 'faded' ? 'faded' : isAside ? 'aside' : 'plain',
      });
      firstBoxes.set(id, first ?? box);
      tops[pile] = Math.min(tops[pile], box.y);
    }
    group.piles.forEach((pile, place) => {
      const key = `${pile.holder ?? pile.label}`;
      const point = (y: number): Box => ({ x: x + slot * (place + 0.5), y, width: 0, height: 0 });
      const total = {
        key: `total ${key}`,
        text: totalText(view, group, pile, slot, halved[place]),
        box: point(tops[place]),
        origin: copied ? point(base) : undefined,
      };
      const net = descends[place]
        ? { key: `net ${key}`, box: sideOf(place, boxOf(place, rise(stacks[place].net), 0), true) }
        : null;
      const box = { x: x + slot * place, y: top - 20, width: slot, height: floor - top + 20 };
      columns.push({ key: `pile ${key}`, pile, box, total, net });
    });
    return { text: group.title ?? '', x, y: heading, width: slot * group.piles.length, height: 16 };
  });
  for (const good of picture.pool ?? [])
    if (pool) blocks.push({ key: `${good}`, good, box: pool.placeOf(good), look: 'pooled' });

  const labelYs = spread(lineYs, floor);
  return {
    width,
    height,
    pool: pool ? pool.box : null,
    depth: floor - base,
    // A fixed order keeps React from moving an element while d3 is moving it.
    blocks: blocks.sort((a, b) => a.good - b.good),
    columns,
    titles: titles.filter(({ text }) => text),
    lines: levels.map((each, index) => ({
      key: `line ${each.label}`,
      level: each,
      box: { x: left, y: lineYs[index], width: span + (gutter > 0 ? 4 : 0), height: 0 },
      labelY: labelYs[index],
    })),
    gutter: gutter > 0 ? left + span + 8 : null,
  };
}

/** Moves labels up from the lowest until none overlap. */
function spread(ys: readonly number[], base: number): number[] {
  const placed = [...ys];
  let lowest = base;
  for (const index of indices(ys.length).sort((a, b) => ys[b] - ys[a])) {
    placed[index] = Math.min(ys[index], lowest);
    lowest = placed[index] - LINE_LABEL_HEIGHT;
  }
  return placed;
}

/** A slot for every good, as large as a third of the picture allows, so that none shifts when another leaves. */
function layoutPool(
  { view, firstPooled = 0 }: PilesPicture,
  size: Size,
): { box: Box; placeOf: (good: number) => Box } {
  const [goods, row] = [view.instance.goods, view.instance.values[view.agent]].map((list) =>
    list.slice(firstPooled),
  );
  const widest = (texts: readonly string[]): number =>
    Math.max(...texts.map((text) => textWidth(text, PILE_FONT)));
  const value = Math.min(widest(row), 44);
  const named = widest(goods.map((name, good) => `${name}: ${row[good]}`));
  const chips = [
    [Math.min(named + 4, 110), 24],
    [value + 8, 18],
    [9, 9],
    [4, 4],
  ].map(([width, height]) => {
    const gap = height > 9 ? 3 : 1;
    const columns = Math.max(Math.floor((size.width - POOL_LABEL - INSET + gap) / (width + gap)), 1);
    return { width, height, gap, columns, tall: Math.ceil(goods.length / columns) * (height + gap) - gap };
  });
  const { width, height, gap, columns, tall } =
    chips.find((chip) => chip.tall <= size.height / 3) ?? chips[3];
  return {
    box: { x: 0, y: 0, width: size.width, height: Math.max(tall, 14) + 2 * INSET },
    placeOf: (good) => ({
      x: POOL_LABEL + ((good - firstPooled) % columns) * (width + gap),
      y: INSET + Math.floor((good - firstPooled) / columns) * (height + gap),
      width,
      height,
    }),
  };
}

/** The pile under a point, counted across all groups; NOBODY for the pool. */
export function pileAt({ columns, pool }: PilesLayout, { x, y }: Point): number {
  if (pool && y < pool.height) return NOBODY;
  const distances = columns.map(({ box }) => Math.abs(box.x + box.width / 2 - x));
  return distances.indexOf(Math.min(...distances));
}
