import { expect, test } from 'vitest';
import { createInstance, indices, toOwners } from '../../engine';
import { everyKind } from '../../testing/homework';
import { mark, missingFrom, solutionOf, statementOf, type Given } from '../exercises';
import { answerText } from './answer-text';
import { exerciseFor, redrawn, specDetail } from './homework';
import { countedHandIns, markHandIn, worstFirst, type Marked } from './marking';
import { readRoster } from './papers';
import { readStudent } from './student';

const HOMEWORK = everyKind(1, 'goods');
const STUDENTS = indices(12).map((index) => `s${index}`);

test('students get the same question with their own numbers, however they type their names', () => {
  for (const spec of HOMEWORK.specs.slice(0, 5)) {
    const exercises = STUDENTS.map((student) => exerciseFor(spec, student));
    expect(new Set(exercises.map((each) => JSON.stringify(each.instance.values))).size).toBe(STUDENTS.length);
    expect(new Set(exercises.map((each) => statementOf(each).notes.join())).size).toBe(1);
    expect(exerciseFor(spec, ' ZOE\u0308\u200b  ７ ')).toEqual(exerciseFor(spec, 'Zoë 7'));
  }
});

test('a name is one line, and is refused if it is blank or long', () => {
  expect(readStudent(' Ada\t\u202eL\n')).toBe('Ada L');
  expect(() => readStudent(' \u200b')).toThrow('a name or number is needed');
  expect(readRoster('Ada\n\n ada \r\nBen')).toEqual(['Ada', 'Ben']);
  expect(() => readRoster(`Ada\n${'x'.repeat(81)}`)).toThrow('line 2: a name has at most 80');
});

const VALUES = [
  [9, 5, '1/2', 4, 3],
  [2, 7, 6, 1.5, 8],
  [1, 10, 3, 6, 2],
];

test.each([{}, { kind: 'chores' }, { weights: [1, 2, 3] }] as const)(
  'an own instance %j keeps its problem under every student’s numbers',
  (setting) => {
    const instance = createInstance(VALUES, undefined, undefined, setting);
    const allocation = [[2], [0, 1, 4], [3]];
    const questions: Omit<Given, 'instance'>[] = [
      { kind: 'trace' },
      { kind: 'judge', allocation, notion: 'ef1' },
      { kind: 'share', agent: 1 },
      { kind: 'group', allocation },
      { kind: 'allocate', holds: ['ef1'], fails: ['ef'] },
    ];
    // How many answers are right does not depend on order or scale.
    const ways = indices(3 ** 5).map((code) => indices(5).map((good) => Math.floor(code / 3 ** good) % 3));
    const profile = (exercise): number => {
      if (exercise.kind === 'trace') return exercise.count;
      const others = indices(3).filter((agent) => agent !== exercise.agent);
      const answers =
        exercise.kind === 'judge'
          ? indices(9).flatMap((pair) =>
              pair % 4 ? { yes: false, agent: pair % 3, other: Math.floor(pair / 3) } : [],
            )
          : ways.map((owners) => ({ owners, ...(exercise.kind === 'group' && { group: others }) }));
      return answers.filter((answer) => mark(exercise, answer).right).length;
    };
    for (const question of questions) {
      const given = { ...question, instance };
      const plain = exerciseFor({ given, varies: false }, 'Ada');
      const exercises = STUDENTS.slice(0, 3).map((student) => exerciseFor({ given, varies: true }, student));
      expect(plain.instance).toEqual(instance);
      expect(new Set(exercises.map((each) => JSON.stringify(each.instance))).size).toBe(3);
      const expected = profile(plain);
      expect(expected).toBeGreaterThan(0);
      expect(exercises.map(profile)).toEqual(exercises.map(() => expected));
      for (const exercise of exercises) expect(mark(exercise, solutionOf(exercise).answer).right).toBe(true);
    }
  },
);

test('an answer is marked on the numbers of the name that hands it in', () => {
  const answers = HOMEWORK.specs.map((spec) => solutionOf(exerciseFor(spec, 'Ada')).answer);
  const outcomes = (student: string) =>
    markHandIn(HOMEWORK, { student, changedAt: 1, answers }, { place: '' }).outcomes;
  expect(outcomes('ada')).toEqual(answers.map(() => 'right'));
  const share = { ...HOMEWORK, specs: [HOMEWORK.specs[2]] };
  const copied = STUDENTS.map((student) =>
    markHandIn(share, { student, changedAt: 1, answers: [answers[2]] }, { place: '' }),
  );
  expect(copied.filter((each) => each.outcomes[0] === 'wrong').length).toBeGreaterThan(STUDENTS.length / 2);
});

test('an answer is said in words, finished or not', () => {
  const instance = createInstance(VALUES, ['A', 'B', 'C']);
  const allocation = [[2], [0, 1, 4], [3]];
  const said = (kind: Given['kind'], answer): string =>
    answerText(exerciseFor({ given: { kind, instance, allocation }, varies: false }, ''), answer);
  const owners = [0, 1, -1, 0, -1];
  expect(said('trace', { moves: [[0, 1], { swap: [0, 2] }] })).toBe('A takes g2. A and C swap bundles.');
  expect(said('judge', { yes: false, agent: 2, other: 1 })).toBe('No. C complains about B.');
  expect(said('group', { group: [1], owners })).toBe('A pools with B. Piles: g1 and g4; g2.');
  expect(said('allocate', { owners })).toBe('A gets g1 and g4; B gets g2; C gets nothing.');
  expect(said('share', {})).toBe('');
});

function marked(student: string, place: string, changedAt: number, yes: boolean, id?: string): Marked {
  const outcomes = [yes ? 'right' : 'wrong', 'unfinished'] as const;
  return {
    student,
    place,
    changedAt,
    answers: [{ yes }, {}],
    outcomes,
    account: id ? { name: '', id } : undefined,
  };
}

test('the latest hand-in counts unless another is chosen, in whatever order they come', () => {
  const all = [
    marked('Ada', 'new', 2, false),
    marked('ADA', 'old', 1, true),
    marked('Ada', 'copy', 2, false),
  ];
  const { rows, remarks } = countedHandIns(all);
  expect(rows.map(({ place }) => place)).toEqual(['new']);
  expect(remarks.map(({ place, text }) => `${place}: ${text}`)).toEqual([
    'copy: “Ada” has the same answers in new',
    'old: “ADA” has later answers in new, which count; these would get 1',
  ]);
  expect(countedHandIns(all.toReversed()).rows[0].changedAt).toBe(2);
  expect(countedHandIns(all, [remarks[1].alternative]).rows[0].place).toBe('old');
});

test('two accounts with one name are both marked, and named', () => {
  const all = [
    marked('Li', 'pasted', 3, true),
    marked('Li', 'a', 2, true, '1'),
    marked('Li', 'b', 1, false, '2'),
  ];
  const { rows, remarks } = countedHandIns(all);
  expect(rows.map(({ account }) => account?.id)).toEqual(['1', '2']);
  expect(remarks.map(({ kind, place }) => `${kind} ${place}`)).toEqual(['repeated a', 'same name b']);
});

test('the exercise with the fewest right answers comes first', () => {
  const rows = [marked('Ada', '', 1, true), marked('Ben', '', 1, false)];
  expect(worstFirst({ ...HOMEWORK, specs: HOMEWORK.specs.slice(0, 2) }, rows)).toEqual([
    { index: 1, right: 0, wrong: 0, unfinished: 2 },
    { index: 0, right: 1, wrong: 1, unfinished: 0 },
  ]);
});

test('the list names the notion that every student is asked, and another draw asks another', () => {
  let [spec, seed] = [{ kind: 'judge', level: 1, setting: 'goods', seed: 0, version: 1 } as const, 0];
  for (const student of STUDENTS) {
    const detail = specDetail(spec);
    expect(detail).toBe(`Easy, goods: ${exerciseFor(spec, student).notion.toUpperCase()}`);
    spec = redrawn(spec, () => ++seed);
    expect(specDetail(spec)).not.toBe(detail);
  }
});

test('a group that is chosen but not split is not answered yet, and keeps the mark that it had', () => {
  const exercise = exerciseFor({ kind: 'group', level: 1, setting: 'goods', seed: 1, version: 1 }, 'Ada');
  const { answer } = solutionOf(exercise);
  const unsplit = { ...answer, owners: toOwners(exercise.allocation, exercise.instance.goods.length) };
  expect(missingFrom(exercise, unsplit)).toBe('The piles are still the bundles. Move some goods.');
  expect(mark(exercise, unsplit)).toMatchObject({ complete: true, right: false });
  expect(missingFrom(exercise, answer)).toBeNull();
});
