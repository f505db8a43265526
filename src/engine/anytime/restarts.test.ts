import { expect, test } from 'vitest';
import { indices } from '../model/allocation';
import { withRestarts } from './restarts';

/** Needs so many slices in a row, and forgets them all if it is dropped. */
function search(slices: number, cost = 1, onSlice?: (run: object) => void) {
  const made = {
    done: false,
    cost: () => (made.done ? null : cost),
    *start() {
      const run = {};
      for (let slice = 0; slice < slices; slice++) yield onSlice?.(run);
      made.done = true;
    },
  };
  return made;
}

function run(searches, slices: number) {
  const work = withRestarts(searches);
  for (let slice = 0; slice < slices; slice++) if (work.next().done) return true;
  return false;
}

test('endless searches hold up neither an easy one nor, for ever, a long one', () => {
  const endless = () => indices(30).map(() => search(Infinity));
  const [easy, long] = [search(3, 16), search(2000)];
  run([...endless(), easy], 40_000);
  run([...endless(), long], 400_000);
  expect([easy.done, long.done]).toEqual([true, true]);
});

test('cheaper searches go first, and the work ends with the last', () => {
  const order = [];
  const searches = [16, 1, 4].map((cost) => search(2, cost, () => void order.push(cost)));
  expect(run(searches, 100)).toBe(true);
  expect(order).toEqual([1, 1, 4, 4, 16, 16]);
});

test('no more than six runs are ever under way', () => {
  const spans = new Map<object, number[]>();
  let now = 0;
  const note = (started) => void spans.set(started, [spans.get(started)?.[0] ?? now, now++]);
  run(
    indices(40).map(() => search(Infinity, 1, note)),
    50_000,
  );
  const all = [...spans.values()];
  expect(all.length).toBeGreaterThan(40);
  expect(
    Math.max(...all.map(([start]) => all.filter(([from, to]) => from <= start && start <= to).length)),
  ).toBe(6);
});
