import { beforeEach, expect, test, vi } from 'vitest';

const KEY = 'maximin-lab:1:lessons';
let stored: Map<string, string>;

beforeEach(() => {
  stored = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, text) => stored.set(key, text),
  });
});

function openTab() {
  vi.resetModules();
  return import('./lesson-progress');
}

test('two tabs add to each other’s progress, and the later answer stands', async () => {
  const [first, second] = [await openTab(), await openTab()];
  first.saveTick('envy 1');
  first.saveAnswer('envy 2 1', { outcome: 'shown', tried: ['3'], arranged: null });
  second.saveAnswer('envy 2 1', { outcome: 'solved', tried: [], arranged: null });
  first.saveTick('envy 3');
  expect((await openTab()).lessonProgress.getState()).toMatchObject({
    ticks: { 'envy 1': true, 'envy 3': true },
    answers: { 'envy 2 1': { outcome: 'solved' } },
  });
});

test.each(['[', '7', '{"ticks":3,"answers":{"a":null,"b":{"tried":5}},"last":{}}'])(
  'a damaged record %s is no harm',
  async (text) => {
    stored.set(KEY, text);
    const { lessonProgress, NO_ANSWER } = await openTab();
    const { ticks, answers, last } = lessonProgress.getState();
    expect({ ticks, last }).toEqual({ ticks: {}, last: null });
    for (const answer of Object.values(answers)) expect(answer).toEqual(NO_ANSWER);
  },
);

test('a stage that she has been through says why it has no tick', async () => {
  const { afterReveal, NO_ANSWER, whyNoTick } = await import('./lesson-progress');
  const shown = { ...NO_ANSWER, outcome: 'shown' };
  const late = { ...NO_ANSWER, outcome: 'solved', tried: ['3'] };
  const progress = {
    ticks: { 'envy 1': true, [afterReveal('envy 3')]: true },
    answers: { 'envy 1 4': shown, 'envy 2 1': shown, 'envy 4 1': late, 'envy 5 1 2': late },
  };
  expect([0, 1, 2, 3, 4].map((stage) => whyNoTick(progress, 'envy', stage, 5))).toEqual([
    null,
    'shown',
    'revealed',
    null,
    'missed',
  ]);
});

test('a stage solved after Show me waits for the tick of the last stage', async () => {
  const { afterReveal, hasTick, stageId } = await import('./lesson-progress');
  const revealed = { [afterReveal(stageId('envy', 0))]: true };
  const passed = { ...revealed, [stageId('envy', 2)]: true };
  expect([0, 1, 2].map((stage) => hasTick(revealed, 'envy', stage, 3))).toEqual([false, false, false]);
  expect([0, 1, 2].map((stage) => hasTick(passed, 'envy', stage, 3))).toEqual([true, false, true]);
});
