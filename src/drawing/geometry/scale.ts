import type { Setting } from '../../engine';
import { arrowsAmong, placesOf, scaleOrder, type Implication, type NotionKey } from '../../notions';
import { arrowPaths, pointOn, type Curve } from './curve';
import { boxHeight, layoutLayers, rowsOf, type ScaleLayout } from './layered-scale';
import type { Box, Size } from './layout';

/** The notions in their default places. Rows in which none of the notions stands are left out. */
export function layoutScale(
  { width, height }: Size,
  setting: Setting,
  notions: readonly NotionKey[],
): ScaleLayout {
  const placeOf = (key: NotionKey): { column: number; row: number } =>
    placesOf(setting)[key] ?? { column: 0, row: 0 };
  const rows = [...new Set(notions.map((key) => placeOf(key).row))].sort((a, b) => a - b);
  const box = {
    width: Math.min(width / 3 - 4, 160),
    height: boxHeight(height, rows.length),
  };
  const boxOf = (key: NotionKey): Box => ({
    ...box,
    x: (placeOf(key).column * (width - box.width)) / 2,
    y: (rows.indexOf(placeOf(key).row) * (height - box.height)) / (rows.length - 1),
  });
  const curveOf = (from: NotionKey, to: NotionKey): Curve => {
    const [a, b] = [from, to].map(boxOf).map(({ x, y }) => ({ x: x + box.width / 2, y: y + box.height / 2 }));
    const [start, end] = [from, to].map(placeOf);
    const side = Math.sign(b.x - a.x);
    const [bottom, top] = [a.y + box.height / 2 + 1, b.y - box.height / 2 - 2];
    const across = Math.abs(b.x - a.x);
    // Arrows from the top notion curve out of its sides, and those that run down a side curve into their target.
    if (side !== 0 && start.row === 0)
      return {
        from: { x: a.x + (side * box.width) / 2, y: a.y },
        control: { x: b.x, y: a.y },
        to: { x: b.x, y: top },
      };
    const lane = across < box.width ? a.x - side * box.width * 0.32 : a.x;
    if (start.column % 2 === 0 && (end.row > start.row + 1 || Math.abs(end.column - start.column) >= 1))
      return {
        from: { x: lane, y: bottom },
        control: { x: lane, y: b.y },
        to: { x: b.x - side * (box.width / 2 + 2), y: b.y },
      };
    const inset = side * Math.min(box.width * 0.35, across * 0.4);
    const [left, right] = [a.x + inset, b.x - inset];
    return {
      from: { x: left, y: bottom },
      control: { x: (left + right) / 2, y: (bottom + top) / 2 },
      to: { x: right, y: top },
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

interface ScaleDrawing {
  readonly boxOf: ScaleLayout['boxOf'];
  readonly arrows: readonly ({ readonly ends: Implication } & ReturnType<ScaleLayout['arrowOf']>)[];
  /** The height that its rows need, where that depends on the choice. */
  readonly minHeight?: number;
}

const MIN_PITCH = 46;

/** The scale of these notions, which are in `scaleOrder`. */
export function drawScale(size: Size, setting: Setting, notions: readonly NotionKey[]): ScaleDrawing {
  const [places, implications] = [placesOf(setting), arrowsAmong(notions, setting)];
  const isDefault = notions.join() === scaleOrder(setting).join() && notions.every((key) => key in places);
  const rows = isDefault ? undefined : rowsOf(notions, implications);
  const { boxOf, arrowOf } = rows
    ? layoutLayers(size, rows, implications, (key) => places[key]?.column ?? 0)
    : layoutScale(size, setting, notions);
  const arrows = implications.map((ends) => ({ ends, ...arrowOf(...ends) }));
  return { boxOf, arrows, minHeight: rows && rows.length * MIN_PITCH };
}
