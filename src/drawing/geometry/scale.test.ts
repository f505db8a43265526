import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SETTINGS } from '../../engine';
import { NOTION_KEYS, scaleOrder } from '../../notions';
import { drawScale } from './scale';

const isInside = ({ x, y }, box) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;

test('for any choice, boxes stay in bounds and apart, and every arrow points down and passes through none', () => {
  const choices = fc.oneof(fc.subarray([...NOTION_KEYS]), fc.constant(NOTION_KEYS));
  const property = fc.property(
    fc.constantFrom(...SETTINGS),
    choices,
    fc.integer({ min: 220, max: 700 }),
    (setting, choice, width) => {
      const notions = scaleOrder(setting, choice);
      const height = drawScale({ width, height: 0 }, setting, notions).minHeight ?? 272;
      const { boxOf, arrows } = drawScale({ width, height }, setting, notions);
      const boxes = notions.map(boxOf);
      for (const box of boxes) {
        expect(
          Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height),
        ).toBeGreaterThan(-0.01);
        expect(boxes.filter((other) => other.y === box.y && Math.abs(other.x - box.x) < box.width)).toEqual([
          box,
        ]);
      }
      for (const { ends, line } of arrows) {
        expect(boxOf(ends[0]).y).toBeLessThan(boxOf(ends[1]).y);
        const points = [...line.matchAll(/[ML]([\d.]+),([\d.]+)/g)].map(([, x, y]) => ({ x: +x, y: +y }));
        const middles = points
          .slice(1)
          .map(({ x, y }, place) => ({ x: (x + points[place].x) / 2, y: (y + points[place].y) / 2 }));
        expect(middles.filter((point) => boxes.some((box) => isInside(point, box)))).toEqual([]);
      }
    },
  );
  fc.assert(property, { numRuns: 300 });
});
