import { beforeEach, expect, test, vi } from 'vitest';
import { exerciseFor } from '../content/homework/homework';
import { homeworkParams } from '../formats/homework/link';
import { MemoryStorage, newBrowser, newTab, refuse } from '../testing/browser-storage';
import { everyKind } from '../testing/homework';

const HOMEWORK = { title: 'A & B', specs: everyKind(1, 'goods').specs.slice(0, 2) };
const PARAMS = homeworkParams(HOMEWORK);
const { id } = PARAMS;

async function tab() {
  const modules = { ...(await newTab()), ...(await import('./homework')) };
  const answersOf = (student: string) =>
    modules.readStudentAnswers(
      id,
      student,
      HOMEWORK.specs.map((spec) => exerciseFor(spec, student)),
    ).answers;
  return { ...modules, answersOf };
}

beforeEach(newBrowser);

test('each student of a shared device finds her own answers, and a damaged one counts as none', async () => {
  const first = await tab();
  first.saveAnswer(id, 'Ada', 1, { yes: true }, 0);
  first.saveAnswer(id, '__proto__', 1, { yes: false }, 0);
  first.saveAnswer(id, 'Ada', 0, { owners: [99] }, 0);
  const { answersOf } = await tab();
  expect(['ADA', '__proto__', 'Ben'].map(answersOf)).toEqual([
    [{}, { yes: true }],
    [{}, { yes: false }],
    [{}, {}],
  ]);
});

test('a change is later than the last, even if the clock was set back', async () => {
  const last = Date.now() + 1e6;
  expect((await tab()).saveAnswer(id, 'Ada', 1, {}, last)).toBeGreaterThan(last);
});

test.each([
  ['kept', () => {}],
  ['refused', () => vi.spyOn(MemoryStorage.prototype, 'setItem').mockImplementation(refuse)],
])(
  'the file of all work carries homework that the browser %s, and never blends two answers',
  async (_, cause) => {
    cause();
    const old = await tab();
    old.saveAsStudent(PARAMS, 'Ada');
    old.saveAnswer(id, 'Ada', 0, { moves: [] }, 0);
    old.saveAnswer(id, 'Ada', 1, { yes: false, agent: 1 }, 0);
    const { text } = await old.saveAllWork();
    newBrowser();
    const here = await tab();
    here.saveAnswer(id, 'Ada', 1, { yes: true }, 0);
    await here.restoreAllWork(text);
    expect(here.answersOf('Ada')).toEqual([{ moves: [] }, { yes: true }]);
    expect(here.storedHomework()).toEqual([{ params: PARAMS, isLecturer: false, student: 'Ada' }]);
  },
);

test('removing a homework can be undone', async () => {
  const { saveAsLecturer, forgetHomework, storedHomework } = await tab();
  saveAsLecturer(PARAMS);
  const undo = forgetHomework(id);
  expect(storedHomework()).toEqual([]);
  undo();
  expect(storedHomework()).toEqual([{ params: PARAMS, isLecturer: true, student: null }]);
});
