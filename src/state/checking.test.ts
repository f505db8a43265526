import { expect, test } from 'vitest';
import { followAllocations } from './checking';

test('each new allocation cancels the check of the one before, whose failure is then no failure', async () => {
  const signals = [];
  const checker = followAllocations(async (allocation, signal) => {
    signals.push(signal);
    await Promise.resolve();
    signal.throwIfAborted();
    return allocation;
  });
  for (const allocation of [
    [[0], [1]],
    [[1], [0]],
    [[1], [0]],
  ])
    checker.offer(allocation);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  expect(await checker.settled()).toEqual([[1], [0]]);
});
