import { beforeEach, expect, test, vi } from 'vitest';
import { FakeWorker, freshWorkers, holdAnswers, releaseAnswers, ticks, until } from '../testing/workers';

vi.mock('./jobs', () => ({
  JOBS: {
    /** Counts up for so many milliseconds. */
    *count(milliseconds: number) {
      let count = 0;
      for (const end = performance.now() + milliseconds; performance.now() < end;) yield ++count;
      return 'end';
    },
    fail() {
      throw new Error('bad job');
    },
  },
}));

let bridge;
const crashes = vi.fn();
beforeEach(async () => {
  freshWorkers();
  bridge = await import('./bridge');
  bridge.onCrash(crashes.mockClear());
});

function start(milliseconds, gate = async () => {}, name = 'count') {
  const [life, updates] = [new AbortController(), []];
  const result = bridge
    .runJob(name, [milliseconds], { signal: life.signal, gate, onUpdate: (value) => updates.push(value) })
    .catch((error) => error);
  return { life, updates, result };
}

test('an answer already on its way when the job is aborted is never reported', async () => {
  holdAnswers();
  const { life, updates, result } = start(0);
  await until(() => FakeWorker.held.length > 0);
  releaseAnswers();
  life.abort();
  expect(await result).toBe(life.signal.reason);
  expect(updates).toEqual([]);
  expect(FakeWorker.all[0].calls).toEqual(['start', 'drop']);
});

test('a job waits at its gate, and goes on from there', async () => {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  const { updates, result } = start(200, () => opened);
  await until(() => updates.length > 0);
  await ticks();
  expect(FakeWorker.all[0].calls).toEqual(['start']);
  open();
  expect(await result).toBe('end');
  expect(FakeWorker.all[0].calls.filter((call) => call === 'start')).toHaveLength(1);
});

test('a job that the last update starts finds the same worker free', async () => {
  let second;
  await bridge.runJob('count', [0], {
    signal: new AbortController().signal,
    onUpdate: () => (second = start(0)),
  });
  expect(await second.result).toBe('end');
  expect(FakeWorker.all).toHaveLength(1);
});

test('jobs spread over the pool, and no further', async () => {
  expect(await Promise.all([0, 0, 0].map((time) => start(time).result))).toEqual(['end', 'end', 'end']);
  expect(FakeWorker.all).toHaveLength(2);
});

test('a job whose worker crashes starts again on a new one, but only once', async () => {
  const once = start(0);
  FakeWorker.all[0].crash();
  expect(await once.result).toBe('end');
  const twice = start(0);
  FakeWorker.all[1].crash();
  await until(() => FakeWorker.all[2]);
  holdAnswers();
  FakeWorker.all[2].crash();
  expect((await twice.result).message).toMatch(/crashed/);
  expect(FakeWorker.all.map(({ terminated }) => terminated)).toEqual([true, true, true]);
  expect(crashes).toHaveBeenCalledTimes(3);
});

test('an idle worker that crashes is reported and replaced', async () => {
  await start(0).result;
  FakeWorker.all[0].crash();
  expect(crashes).toHaveBeenCalledOnce();
  expect(await start(0).result).toBe('end');
});

test('a worker that falls silent for a minute counts as crashed', async () => {
  holdAnswers();
  const { result } = start(0);
  vi.advanceTimersByTime(59_000);
  expect(crashes).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1000);
  releaseAnswers();
  expect(await result).toBe('end');
  expect(FakeWorker.all.map(({ terminated }) => terminated)).toEqual([true, false]);
});

test('a job that throws is not tried again, and its worker lives', async () => {
  expect((await start(0, undefined, 'fail').result).message).toBe('bad job');
  expect(FakeWorker.all).toMatchObject([{ terminated: false, calls: ['start', 'drop'] }]);
});
