import { sumOf } from '../../engine';
import type { Implication, NotionKey } from '../../notions';
import { arrowPaths } from './curve';
import type { Box, Point, Size } from './layout';

/** The room between two rows: an arrow, and a target large enough to press. */
const ARROW_ROOM = 25;

export interface ScaleLayout {
  readonly boxOf: (key: NotionKey) => Box;
  readonly arrowOf: (
    from: NotionKey,
    to: NotionKey,
  ) => { readonly line: string; readonly head: string; readonly middle: Point };
}

export function boxHeight(height: number, rowCount: number): number {
  return Math.min(Math.max((height - (rowCount - 1) * ARROW_ROOM) / rowCount, 28), 56);
}

const COLUMNS = 3;
const LANE = 10;
const GAP = 4;
const MAX_PITCH = 104;

/** A notion's box, or the lane in which a long arrow passes through a row. */
interface Slot {
  readonly key?: NotionKey;
  readonly row: number;
  /** The slots that lead to it, in the row above. */
  readonly above: Slot[];
  x: number;
}

const meanX = (slots: readonly Slot[]): number => sumOf(slots.map(({ x }) => x)) / slots.length;

/** Each notion goes in the first row with room below all that imply it. `notions` has the stronger first. */
export function rowsOf(notions: readonly NotionKey[], arrows: readonly Implication[]): NotionKey[][] {
  const rows: NotionKey[][] = [];
  const isFull = (row: number): boolean => rows[row]?.length === COLUMNS;
  for (const key of notions) {
    const stronger = arrows
      .filter(([, to]) => to === key)
      .map(([from]) => rows.findIndex((row) => row.includes(from)));
    const startsChain = stronger.length === 0 && arrows.some(([from]) => from === key);
    let row = Math.max(-1, ...stronger) + 1;
    while (isFull(row) || (startsChain && isFull(row + 1))) row++;
    (rows[row] ??= []).push(key);
  }
  return rows;
}

/** A layered drawing (Sugiyama) of any notions. `columnOf` orders those that would stand in the same place. */
export function layoutLayers(
  { width, height }: Size,
  keysByRow: readonly (readonly NotionKey[])[],
  arrows: readonly Implication[],
  columnOf: (key: NotionKey) => number,
): ScaleLayout {
  const rows = keysByRow.map((keys, row) => keys.map((key): Slot => ({ key, row, above: [], x: 0 })));
  const slots = new Map(rows.flat().map((slot) => [slot.key, slot]));
  const slotOf = (key: NotionKey): Slot => slots.get(key) ?? rows[0][0];
  const routes = new Map<string, Slot[]>();
  for (const [from, to] of arrows) {
    const route = [slotOf(from)];
    for (let row = route[0].row + 1; row < slotOf(to).row; row++) {
      route.push({ row, above: route.slice(-1), x: 0 });
      rows[row].push(route[route.length - 1]);
    }
    slotOf(to).above.push(route[route.length - 1]);
    routes.set(`${from}-${to}`, route);
  }

  const widths = rows.map((row, place) => {
    const boxes = keysByRow[place].length;
    return (width - (row.length - boxes) * (LANE + GAP)) / boxes;
  });
  const box = {
    width: Math.min(Math.min(width / COLUMNS, ...widths) - GAP, 160),
    height: boxHeight(height, rows.length),
  };
  const half = ({ key }: Slot): number => (key ? box.width : LANE) / 2;
  const pushApart = (row: readonly Slot[], start: number, sign: 1 | -1): void => {
    let edge = start;
    for (const slot of row) {
      slot.x = sign * Math.max(sign * slot.x, sign * edge + half(slot));
      edge = slot.x + sign * (half(slot) + GAP);
    }
  };
  for (const row of rows) {
    // Each slot goes under the mean of those above, and is then pushed aside as far as it must be.
    for (const slot of row) {
      const side = slot.key ? columnOf(slot.key) - 1 : 0;
      slot.x = slot.above.length > 0 ? meanX(slot.above) : (width * (1 + side)) / 2;
    }
    row.sort((a, b) => a.x - b.x || (a.key && b.key ? columnOf(a.key) - columnOf(b.key) : 0));
    const wanted = meanX(row);
    pushApart(row, 0, 1);
    const drift = meanX(row) - wanted;
    for (const slot of row) slot.x -= drift;
    pushApart(row, 0, 1);
    pushApart(row.toReversed(), width, -1);
  }
  const edges = rows.flat().flatMap((slot) => [slot.x - half(slot), slot.x + half(slot)]);
  const offCentre = (Math.min(...edges) + Math.max(...edges) - width) / 2;
  for (const slot of rows.flat()) slot.x -= offCentre;

  const pitch = Math.min((height - box.height) / Math.max(rows.length - 1, 1), MAX_PITCH);
  const top = ({ row }: Slot): number => row * pitch;
  return {
    boxOf: (key) => ({ ...box, x: slotOf(key).x - box.width / 2, y: top(slotOf(key)) }),
    arrowOf(from, to) {
      const [route, target] = [routes.get(`${from}-${to}`) ?? [], slotOf(to)];
      // An arrow leaves and enters a box on the side that it leans to.
      const exit = (slot: Slot, towards: Slot): number =>
        slot.x +
        (slot.key ? Math.max(-box.width * 0.42, Math.min(box.width * 0.42, (towards.x - slot.x) * 0.28)) : 0);
      const points = route.flatMap((slot, place) => {
        const x = exit(slot, route[place + 1] ?? target);
        return [...(slot.key ? [] : [{ x, y: top(slot) }]), { x, y: top(slot) + box.height + 1 }];
      });
      const last = points[points.length - 1];
      const tip = { x: exit(target, route[route.length - 1]), y: top(target) - 2 };
      const middle = { x: (last.x + tip.x) / 2, y: (last.y + tip.y) / 2 };
      const { line, head } = arrowPaths({ from: last, control: middle, to: tip }, 1, 7);
      const lead = points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join('L');
      return { line: `M${lead}${line}`, head, middle };
    },
  };
}
