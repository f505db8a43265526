import { expect, test } from 'vitest';
import { runOut } from '../../testing/splits';
import { byProgress, byStride, interleave, runFor } from './scheduler';

function* logging(log, name, slices = Infinity) {
  for (let slice = 0; slice < slices; slice++) yield void log.push(name);
}

test('runFor says whether the search ended in time, and leaves it able to go on', () => {
  const log = [];
  const work = logging(log, 'a', 3);
  expect([runOut(runFor(work, 2)), log.length, runOut(runFor(work, 2)), log.length]).toEqual([
    false,
    2,
    true,
    3,
  ]);
});

test('strides share the slices in inverse proportion, after each delay', () => {
  const log = [];
  const searches = [
    { work: logging(log, 'a'), stride: 1, pass: 0 },
    { work: logging(log, 'b'), stride: 3, pass: 2 },
  ];
  runOut(interleave(byStride(searches, () => log.length < 12)));
  expect(log.join('')).toBe('aaabaaabaaab');
});

test('the local search keeps most slices only while it improves', () => {
  const lastSlices = (best) => {
    const log = [];
    runOut(runFor(interleave(byProgress(logging(log, 'c'), logging(log, 'l'), best)), 100));
    return log.slice(-4).join('');
  };
  expect([lastSlices(() => ({})), lastSlices(() => 0)]).toEqual(['lllc', 'cccl']);
});
