import { afterEach, expect, test, vi } from 'vitest';

/** The module as on a page whose request for d3 has this outcome. */
async function pageWith(d3: () => Promise<object>) {
  vi.resetModules();
  vi.doMock('./d3-transition', d3);
  return import('./transition');
}

const element = () => ({}) as Element;
const transition = () => ({ duration: 500, draw: vi.fn() });

afterEach(() => vi.useRealTimers());

test('the last transition asked for before d3 arrives is started, and an interrupted one is not', async () => {
  const start = vi.fn();
  const { animate, interrupt, loadTransitions } = await pageWith(async () => ({ start, interrupt() {} }));
  const [chip, held, last] = [element(), element(), transition()];
  animate(chip, transition());
  animate(chip, last);
  animate(held, transition());
  interrupt(held);
  await loadTransitions();
  await vi.waitFor(() => expect(start.mock.calls).toEqual([[chip, last]]));
  expect(last.draw).not.toHaveBeenCalled();
});

test('a transition jumps to its end if d3 fails to load', async () => {
  const { animate } = await pageWith(() => Promise.reject(new Error('offline')));
  const move = transition();
  animate(element(), move);
  await vi.waitFor(() => expect(move.draw.mock.calls).toEqual([[1]]));
});

test('a transition waits for d3 only as long as it would have run', async () => {
  const { animate } = await pageWith(() => new Promise(() => {}));
  vi.useFakeTimers();
  const move = transition();
  animate(element(), move);
  await vi.advanceTimersByTimeAsync(499);
  expect(move.draw).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(move.draw.mock.calls).toEqual([[1]]);
});
