import { CORE_NOTIONS, type NotionKey } from '../../engine';
import { arrowPaths, pointOn, type Curve } from './curve';
import type { Box, Point, Size } from './layout';

/** Column and row of each notion, the stronger ones higher. The order is the order of reading and of Tab. */
const PLACES: Record<NotionKey, readonly [number, number]> = {
  ef: [1, 0],
  gmms: [1, 1],
  prop: [2, 1],
  efx0: [0, 2],
  pmms: [1, 2],
  mms: [2, 2],
  efx: [1, 3],
  efl: [1, 4],
  ef1: [1, 5],
  prop1: [2, 4],
  po: [2, 5],
};

export const SCALE_ORDER = (Object.keys(PLACES) as NotionKey[]).filter((key) => CORE_NOTIONS.includes(key));

/** The room between two rows: an arrow, and a target large enough to press. */
const ARROW_ROOM = 25;

export interface ScaleLayout {
  readonly boxOf: (key: NotionKey) => Box;
  readonly arrowOf: (
    from: NotionKey,
    to: NotionKey,
  ) => { readonly line: string; readonly head: string; readonly middle: Point };
}

/** Rows in which none of the notions stands are left out. */
export function layoutScale(
  { width, height }: Size,
  notions: readonly NotionKey[] = SCALE_ORDER,
): ScaleLayout {
  const rows = [...new Set(notions.map((key) => PLACES[key][1]))].sort((a, b) => a - b);
  const box = {
    width: Math.min(width / 3 - 4, 160),
    height: Math.min(Math.max((height - (rows.length - 1) * ARROW_ROOM) / rows.length, 28), 56),
  };
  const boxOf = (key: NotionKey): Box => ({
    ...box,
    x: (PLACES[key][0] * (width - box.width)) / 2,
    y: (rows.indexOf(PLACES[key][1]) * (height - box.height)) / (rows.length - 1),
  });
  const curveOf = (from: NotionKey, to: NotionKey): Curve => {
    const [a, b] = [from, to].map(boxOf).map(({ x, y }) => ({ x: x + box.width / 2, y: y + box.height / 2 }));
    const side = Math.sign(b.x - a.x);
    const [bottom, top] = [a.y + box.height / 2 + 1, b.y - box.height / 2 - 2];
    // Arrows from the top notion curve out of its sides, and the one to EFX into its side.
    if (side !== 0 && from === 'ef')
      return {
        from: { x: a.x + (side * box.width) / 2, y: a.y },
        control: { x: b.x, y: a.y },
        to: { x: b.x, y: top },
      };
    if (from === 'efx0')
      return {
        from: { x: a.x, y: bottom },
        control: { x: a.x, y: b.y },
        to: { x: b.x - side * (box.width / 2 + 2), y: b.y },
      };
    const [start, end] = [a.x + side * box.width * 0.35, b.x - side * box.width * 0.35];
    return {
      from: { x: start, y: bottom },
      control: { x: (start + end) / 2, y: (bottom + top) / 2 },
      to: { x: end, y: top },
    };
  };
  return {
    boxOf,
    arrowOf(from, to) {
      const curve = curveOf(from, to);

      return { ...arrowPaths(curve, 1, 7), middle: pointOn(curve, 0.5) };
    },
  };
}
