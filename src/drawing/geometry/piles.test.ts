import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Facts } from '../../content/examples/facts';
import { PAPER_EXAMPLES } from '../../content/examples/paper';
import { Viewpoint } from '../../explain/viewpoint';
import { averageOf } from '../../notions/common/proof-parts';
import { createInstance, indices, poolOf } from '../../engine';
import { anyAllocated } from '../../testing/arbitraries';
import { layoutPiles, pileAt } from './piles';

const SIZE = { width: 360, height: 280 };
const overlap = (a, b) =>
  a.x < b.x + b.width - 0.01 &&
  b.x < a.x + a.width - 0.01 &&
  a.y < b.y + b.height - 0.01 &&
  b.y < a.y + a.height - 0.01;
const anyView = anyAllocated({ maxAgents: 6, maxGoods: 12, partial: true }).map(
  ({ valuations, allocation }) =>
    new Viewpoint(createInstance(valuations.units.map((row) => row.map(String))), allocation, 0),
);

test('every good is drawn once, inside the picture and clear of the others, and envy is a pile above the line', () => {
  fc.assert(
    fc.property(anyView, (view) => {
      const { blocks, lines } = layoutPiles(
        view.picture(view.bundles(), { pool: poolOf(view.owners) }),
        SIZE,
      );
      expect(blocks.map(({ good }) => good)).toEqual(indices(view.owners.length));
      const boxes = blocks.map(({ box }) => box);
      expect(
        boxes.filter(
          ({ x, y, width, height }) => x < 0 || y < 0 || x + width > SIZE.width || y + height > SIZE.height,
        ),
      ).toEqual([]);
      expect(boxes.some((a) => boxes.some((b) => a !== b && overlap(a, b)))).toBe(false);
      for (const bundle of view.allocation) {
        const top = Math.min(...bundle.map((good) => boxes[good].y));
        if (top < lines[0].box.y - 0.01) expect(view.worth(bundle)).toBeGreaterThan(view.own);
        if (top > lines[0].box.y + 0.01) expect(view.worth(bundle)).toBeLessThanOrEqual(view.own);
      }
    }),
  );
});

test('levelling brings every pile to the average, and neither makes nor loses any of a good', () => {
  fc.assert(
    fc.property(anyView, (view) => {
      const piles = view.bundles();
      const [before, after] = [false, true].map((levelled) =>
        layoutPiles(view.grouped([{ piles, levelled }], { levels: [averageOf(view, piles)] }), SIZE),
      );
      const tall = (blocks) => blocks.reduce((sum, { box }) => sum + box.height, 0);
      for (const { good, box } of before.blocks)
        expect(tall(after.blocks.filter((block) => block.good === good))).toBeCloseTo(box.height, 3);
      for (const pile of indices(piles.length))
        expect(tall(after.blocks.filter(({ box }) => pileAt(after, box) === pile))).toBeCloseTo(
          tall(before.blocks) / piles.length,
          3,
        );
      expect(new Set(after.blocks.map(({ key }) => key)).size).toBe(after.blocks.length);
    }),
  );
});

test('a good in the better split sets out from where it is held', () => {
  const { blocks } = layoutPiles(new Facts(PAPER_EXAMPLES.flatmates.doc).evidence('gmms').picture, SIZE);
  const travellers = blocks.filter(({ origin }) => origin);
  expect(travellers).toHaveLength(7);
  for (const { good, origin } of travellers)
    expect(blocks.find((block) => block.good === good).box).toBe(origin);
});
