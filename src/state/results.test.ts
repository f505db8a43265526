import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createDoc } from '../document/document';
import { createInstance, generateValues, seededRandom } from '../engine';
import { FakeWorker, freshWorkers, holdAnswers, releaseAnswers, ticks, until } from '../testing/workers';

const docOf = (values) => createDoc(createInstance(values));
const FIRST = docOf([
  [8, 5, 1],
  [4, 6, 1],
]);
const SECOND = docOf([
  [1, 1, 9],
  [7, 2, 3],
]);
/** Its maximin shares stay open for minutes. */
const HARD = docOf(
  generateValues(
    { distribution: 'uniform', agents: 12, goods: 60, sameOrder: true, top: 1e14 },
    seededRandom(1),
  ),
);

let workspace, notices, stop;
const results = () => workspace.results.getState();
const callCount = () => FakeWorker.all.flatMap(({ calls }) => calls).length;

async function follow(doc) {
  const { Workspace } = await import('./workspace');
  ({ notices } = await import('./notices'));
  workspace = new Workspace(doc);
  stop = workspace.solver.follow();
}

beforeEach(freshWorkers);
afterEach(() => stop());

test.each([false, true])(
  'answers about an earlier document are never shown (newest first: %s)',
  async (reversed) => {
    holdAnswers();
    await follow(FIRST);
    await until(() => FakeWorker.held.length > 0);
    workspace.edit(() => SECOND);
    const shown = new Set();
    workspace.results.subscribe(
      ({ docRun, checks }) =>
        docRun && shown.add(`${docRun.run.allocation.join('|')} ${checks.prop?.witness.total}`),
    );
    await ticks();
    releaseAnswers(reversed);
    await until(() => results().status === 'done');
    expect([...shown]).toEqual(['1,2|0 12']);
  },
);

test('an edit withdraws the verdicts at once, and keeps the old run in place', async () => {
  await follow(FIRST);
  await until(() => results().status === 'done');
  workspace.edit(() => SECOND);
  expect(results()).toMatchObject({ fresh: false, status: 'running', docRun: { doc: FIRST } });
  expect(results().checks).toEqual({});
});

test('once edits are expected, a small instance has its own verdicts at once, and others wait for a worker', async () => {
  await follow(FIRST);
  await workspace.solver.expectEdits();
  workspace.edit(() => SECOND);
  expect(results()).toMatchObject({ fresh: true, docRun: { doc: SECOND } });
  expect(results().checks.prop.witness.total).toBe(12n);
  workspace.edit(() => HARD);
  expect([results().fresh, results().checks]).toEqual([false, {}]);
  await until(() => results().fresh);
  expect(results().docRun.doc).toBe(HARD);
});

test('a name changed while the worker is busy restarts nothing, and is in the result', async () => {
  await follow(FIRST);
  const before = callCount();
  workspace.edit((doc) => ({ ...doc, instance: { ...doc.instance, agents: ['Ada', 'Ben'] } }));
  expect(callCount()).toBe(before);
  await until(() => results().fresh);
  expect(results().docRun.doc.instance.agents).toEqual(['Ada', 'Ben']);
});

test('a hard check spreads over the pool, pauses at its budget, and keeps going without starting again', async () => {
  await follow(HARD);
  await until(() => FakeWorker.all[0].calls.filter((call) => call === 'start').length === 2);
  await ticks();
  expect(FakeWorker.all).toHaveLength(1);
  vi.advanceTimersByTime(250);
  await until(() => FakeWorker.all[1]?.calls.includes('next'));
  vi.advanceTimersByTime(10_000);
  await ticks();
  const paused = FakeWorker.all.map(({ calls }) => calls.length);
  await ticks();
  expect([results().status, FakeWorker.all.map(({ calls }) => calls.length)]).toEqual(['paused', paused]);
  workspace.solver.keepGoing();
  await ticks(2);
  expect(FakeWorker.all.map(({ calls }, index) => [...new Set(calls.slice(paused[index]))])).toEqual([
    ['next'],
    ['next'],
  ]);
});

test('an edit while paused drops the old job, whose budget cannot pause the new one', async () => {
  await follow(HARD);
  await until(() => results().fresh);
  vi.advanceTimersByTime(200);
  workspace.solver.stop();
  workspace.edit(() => FIRST);
  await until(() => results().status === 'done');
  vi.advanceTimersByTime(20_000);
  await ticks();
  expect(results()).toMatchObject({ status: 'done', docRun: { doc: FIRST } });
  const calls = FakeWorker.all.flatMap((worker) => worker.calls);
  expect(calls.filter((call) => call === 'drop')).toHaveLength(
    calls.filter((call) => call === 'start').length,
  );
  expect(notices.getState()).toEqual([]);
});

test('after two crashes the failure is said, and Keep going starts afresh', async () => {
  await follow(FIRST);
  holdAnswers();
  FakeWorker.all[0].crash();
  await until(() => FakeWorker.all[1]);
  FakeWorker.all[1].crash();
  await until(() => results().status === 'failed');
  expect(notices.getState().at(-1).text).toMatch(/failed.*unharmed/);
  releaseAnswers();
  workspace.solver.keepGoing();
  await until(() => results().status === 'done');
  expect(results().checks.gmms.holds).toBe(true);
});
