import { expect, test } from 'vitest';
import { indices, NOBODY } from '../../engine';
import { envyCurve, pointOn } from './curve';
import { chipPlaces, dropTarget, layoutGraph } from './layout';

const SIZES = [
  { width: 554, height: 490 },
  { width: 450, height: 380 },
];
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const inside = (a, b) =>
  a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;

test.each(indices(12).flatMap((index) => SIZES.map((size) => [index + 1, size])))(
  '%i agents fit in %j',
  (count, size) => {
    const goods = indices(3 * count).map((good) => `g${good + 1}`);
    const allocation = indices(count).map((agent) => [3 * agent, 3 * agent + 1, 3 * agent + 2]);
    const layout = layoutGraph(count, goods, 3, size);
    const { trays, pool, nodes, radius, chip } = layout;
    const boxes = [pool, ...trays];
    expect(boxes.every((box) => inside(box, { x: 0, y: 0, ...size }))).toBe(true);
    expect(boxes.some((a) => boxes.some((b) => a !== b && overlap(a, b)))).toBe(false);
    expect(
      chipPlaces(layout, allocation, goods.length).every((place, good) =>
        inside({ ...chip, ...place }, trays[Math.floor(good / 3)]),
      ),
    ).toBe(true);
    expect(chipPlaces(layout, [], goods.length).every((place) => inside({ ...chip, ...place }, pool))).toBe(
      true,
    );
    expect([pool, ...trays].map(({ x, y }) => dropTarget(layout, { x: x + 9, y: y + 9 }))).toEqual([
      NOBODY,
      ...indices(count),
    ]);

    // No arrow runs through an agent that it has nothing to do with.
    const pairs = indices(count).flatMap((a) =>
      indices(count)
        .filter((b) => b !== a)
        .map((b) => [a, b]),
    );
    const crossing = pairs.filter((pair) =>
      indices(21)
        .map((part) => pointOn(envyCurve(layout, ...pair), part / 20))
        .some(({ x, y }) =>
          nodes.some((node, agent) => !pair.includes(agent) && Math.hypot(node.x - x, node.y - y) < radius),
        ),
    );
    expect(crossing).toEqual([]);
  },
);

test('the graph gives way when the agents or the goods are too many', () => {
  expect(layoutGraph(13, ['a'], 1, SIZES[0])).toBeNull();
  expect(layoutGraph(10, indices(2000).map(String), 200, SIZES[0])).toBeNull();
});
