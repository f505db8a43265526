import { modelOf, notionsOf, type NotionKey, type Setting } from '../../engine';
import { arrowPaths, pointOn, type Curve } from './curve';
import type { Box, Point, Size } from './layout';

type Places = Partial<Record<NotionKey, readonly [column: number, row: number]>>;

/** For plain goods, the stronger notions higher. The order is the order of reading and of Tab. */
const GOODS_PLACES: Places = {
  ef: [1, 0],
  gmms: [1, 1],
  prop: [2, 1],
  efx0: [0, 2],
  pmms: [1, 2],
  mms: [2, 2],
  efx: [1, 3],
  efl: [1, 4],
  ef1: [1, 5],
  po: [2, 5],
};

/** The other settings have PROP1, and so need a free lane down each side. */
const OTHER_PLACES: Places = {
  ef: [1, 0],
  efx0: [0, 1],
  gmms: [1, 1],
  prop: [2, 1],
  pmms: [0.48, 2],
  mms: [1.52, 2],
  efx: [0.48, 3],
  ef1: [0.48, 4],
  prop1: [1.52, 5],
  po: [0, 5],
};

const placesIn = (setting: Setting): Places => (modelOf(setting).plainGoods ? GOODS_PLACES : OTHER_PLACES);

export function scaleOrder(setting: Setting): NotionKey[] {
  return (Object.keys(placesIn(setting)) as NotionKey[]).filter((key) => notionsOf(setting).includes(key));
}

/** The room between two rows: an arrow, and a target large enough to press. */
const ARROW_ROOM = 25;

interface ScaleLayout {
  readonly boxOf: (key: NotionKey) => Box;
  readonly arrowOf: (
    from: NotionKey,
    to: NotionKey,
  ) => { readonly line: string; readonly head: string; readonly middle: Point };
}

/** Rows in which none of the notions stands are left out. */
export function layoutScale(
  { width, height }: Size,
  setting: Setting,
  notions: readonly NotionKey[] = scaleOrder(setting),
): ScaleLayout {
  const placeOf = (key: NotionKey): readonly [number, number] => placesIn(setting)[key] ?? [0, 0];
  const rows = [...new Set(notions.map((key) => placeOf(key)[1]))].sort((a, b) => a - b);
  const box = {
    width: Math.min(width / 3 - 4, 160),
    height: Math.min(Math.max((height - (rows.length - 1) * ARROW_ROOM) / rows.length, 28), 56),
  };
  const boxOf = (key: NotionKey): Box => ({
    ...box,
    x: (placeOf(key)[0] * (width - box.width)) / 2,
    y: (rows.indexOf(placeOf(key)[1]) * (height - box.height)) / (rows.length - 1),
  });
  const curveOf = (from: NotionKey, to: NotionKey): Curve => {
    const [a, b] = [from, to].map(boxOf).map(({ x, y }) => ({ x: x + box.width / 2, y: y + box.height / 2 }));
    const side = Math.sign(b.x - a.x);
    const [bottom, top] = [a.y + box.height / 2 + 1, b.y - box.height / 2 - 2];
    const across = Math.abs(b.x - a.x);
    // Arrows from the top notion curve out of its sides, and those that run down a side curve into their target.
    if (side !== 0 && from === 'ef')
      return {
        from: { x: a.x + (side * box.width) / 2, y: a.y },
        control: { x: b.x, y: a.y },
        to: { x: b.x, y: top },
      };
    const lane = across < box.width ? a.x - side * box.width * 0.32 : a.x;
    if (from === 'efx0' || (from === 'prop' && to === 'prop1'))
      return {
        from: { x: lane, y: bottom },
        control: { x: lane, y: b.y },
        to: { x: b.x - side * (box.width / 2 + 2), y: b.y },
      };
    const inset = side * Math.min(box.width * 0.35, across * 0.4);
    const [start, end] = [a.x + inset, b.x - inset];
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
