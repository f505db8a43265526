import { expect, test } from 'vitest';
import { indices } from '../model/allocation';
import { takeTurns } from './restarts';

/** Needs so many turns in a row, and forgets them all if it is dropped. */
function task(turns: number, cost = 1, onTurn?: (run: object) => void) {
  const made = {
    done: false,
    cost: () => (made.done ? null : cost),
    *start() {
      const run = {};
      for (let turn = 0; turn < turns; turn++) yield onTurn?.(run);
      made.done = true;
    },
  };
  return made;
}

function run(tasks, turns: number) {
  const work = takeTurns(tasks);
  for (let turn = 0; turn < turns; turn++) if (work.next().done) return true;
  return false;
}

test('endless tasks hold up neither an easy one nor, for ever, a long one', () => {
  const endless = () => indices(30).map(() => task(Infinity));
  const [easy, long] = [task(3, 16), task(2000)];
  run([...endless(), easy], 40_000);
  run([...endless(), long], 400_000);
  expect([easy.done, long.done]).toEqual([true, true]);
});

test('cheaper tasks go first, and the work ends with the last', () => {
  const order = [];
  const tasks = [16, 1, 4].map((cost) => task(2, cost, () => void order.push(cost)));
  expect(run(tasks, 100)).toBe(true);
  expect(order).toEqual([1, 1, 4, 4, 16, 16]);
});

test('no more than six runs are ever under way', () => {
  const spans = new Map<object, number[]>();
  let now = 0;
  const note = (started) => void spans.set(started, [spans.get(started)?.[0] ?? now, now++]);
  run(
    indices(40).map(() => task(Infinity, 1, note)),
    50_000,
  );
  const all = [...spans.values()];
  expect(all.length).toBeGreaterThan(40);
  expect(
    Math.max(...all.map(([start]) => all.filter(([from, to]) => from <= start && start <= to).length)),
  ).toBe(6);
});
