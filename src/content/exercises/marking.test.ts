import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  attempt,
  createInstance,
  fromOwners,
  indices,
  InputError,
  modelOf,
  randomBelow,
  seededRandom,
  settingOf,
  toValuations,
} from '../../engine';
import { allAllocations } from '../../testing/brute-force';
import {
  holdsByDefinition,
  meetsByDefinition,
  rightByDefinition,
  someAnswer,
  TOPICS,
} from '../../testing/exercises';
import { describePiles } from '../../explain/piles';
import {
  EXERCISE_KINDS,
  EXERCISE_NOTIONS,
  EXERCISE_SETTINGS,
  exerciseFrom,
  generateExercise,
  GIVEN_KINDS,
  hintOf,
  mark,
  MAX_SEED,
  readAnswer,
  solutionOf,
  statementOf,
  type Exercise,
  type Explanation,
} from '.';

const anySeed = fc.integer({ min: 0, max: MAX_SEED });

function expectWellSaid({ text, picture }: Explanation): void {
  expect(`${text} ${picture ? describePiles(picture) : ''}`).not.toMatch(/undefined|NaN|null|\[object/);
}

/** Gives whether each of some answers was right. */
function expectMarkedByDefinition(exercise: Exercise, seed: number, count: number): boolean[] {
  const random = seededRandom(seed);
  const { answer: solved, steps } = solutionOf(exercise);
  expect(rightByDefinition(exercise, solved)).toBe(true);
  expect(mark(exercise, {})).toMatchObject({ right: false, complete: false });
  const { text, question, notes } = statementOf(exercise);
  [{ text: [text, question, ...notes].join(' ') }, hintOf(exercise), ...steps].forEach(expectWellSaid);
  const tries = indices(count).map(() => someAnswer(exercise, (bound) => randomBelow(random, bound)));
  return [solved, ...tries]
    .map((answer) => {
      const marked = mark(exercise, readAnswer(exercise, JSON.parse(JSON.stringify(answer))));
      expect([marked.right, marked.complete, marked.picture?.kind]).toEqual([
        rightByDefinition(exercise, answer),
        true,
        'piles',
      ]);
      expectWellSaid(marked);
      return marked.right;
    })
    .slice(1);
}

describe.each(EXERCISE_KINDS)('%s', (kind) => {
  test('every generated exercise has a solution, and marking agrees with brute force', () => {
    const verdicts = new Set<boolean>();
    for (const topic of TOPICS.filter((each) => each.kind === kind))
      fc.assert(
        fc.property(anySeed, anySeed, (seed, variant) => {
          const exercise = generateExercise({ ...topic, seed, variant, version: 1 });
          for (const right of expectMarkedByDefinition(exercise, seed, 4)) verdicts.add(right);
        }),
        { numRuns: kind === 'share' && topic.level === 3 ? 1 : 5, endOnFailure: true },
      );
    expect(verdicts.size).toBe(2);
  });
});

const listOf = <T>(item: fc.Arbitrary<T>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length });

/** With zeros, ties, fractions and empty bundles, which the generator avoids. */
const anyAllocated = (setting: (typeof EXERCISE_SETTINGS)[number]) =>
  fc
    .tuple(fc.integer({ min: 2, max: 3 }), fc.integer({ min: 1, max: 5 }))
    .chain(([agents, goods]) =>
      fc.tuple(
        listOf(listOf(fc.constantFrom('0', '1', '1', '2', '3', '5', '1/3', '2.5'), goods), agents),
        listOf(fc.constantFrom('1', '2', '0.7'), setting.startsWith('weighted') ? agents : 0),
        listOf(fc.nat(agents - 1), goods),
      ),
    )
    .map(([values, weights, owners]) => ({
      instance: createInstance(values, undefined, undefined, { kind: modelOf(setting).kind, weights }),
      allocation: fromOwners(owners, values.length),
    }))
    .filter(({ instance }) => settingOf(instance) === setting);

test.each(GIVEN_KINDS)(
  '%s on a given instance is marked as brute force does, or refused because it has no solution',
  (kind) => {
    const notion = fc.constantFrom(...EXERCISE_NOTIONS);
    fc.assert(
      fc.property(
        fc.constantFrom(...EXERCISE_SETTINGS).chain(anyAllocated),
        notion,
        notion,
        anySeed,
        (allocated, first, second, seed) => {
          const valuations = toValuations(allocated.instance);
          fc.pre(valuations.setting === 'goods' || ![first, second].includes('efl'));
          const request = { holds: [first], fails: [second] };
          const exercise = attempt(() => exerciseFrom({ kind, ...allocated, notion: first, ...request }));
          if (!(exercise instanceof InputError)) return void expectMarkedByDefinition(exercise, seed, 3);
          expect(['group', 'allocate']).toContain(kind);
          if (kind === 'group')
            expect(holdsByDefinition('gmms', valuations, allocated.allocation)).toBe(true);
          else
            expect(
              [...allAllocations(valuations)].some((each) => meetsByDefinition(request, valuations, each)),
            ).toBe(false);
        },
      ),
      { numRuns: 80 },
    );
  },
);

test('a wrong answer gets the picture of its own fault', () => {
  const instance = createInstance(
    [
      [5, 4, 3, 1],
      [1, 1, 6, 2],
    ],
    ['Ada', 'Ben'],
    ['Bike', 'Desk', 'Lamp', 'Rug'],
  );
  const exercise = exerciseFrom({ kind: 'allocate', instance, holds: ['ef'] });
  const [first, second] = [
    [1, 1, 1, 0],
    [0, 0, 0, 1],
  ].map((owners) => mark(exercise, { owners }));
  expect(first.text).toContain('Ada holds 1, and values Ben’s bundle at 12');
  expect(second.text).toContain('Ben holds 2, and values Ada’s bundle at 8');
  expect([first, second].map(({ picture }) => picture?.groups[0].piles.map(({ goods }) => goods))).toEqual([
    [[3], [0, 1, 2]],
    [[3], [2, 0, 1]],
  ]);
});

test('the given values of an example cannot be overruled', () => {
  const exercise = generateExercise({ kind: 'construct', level: 1, setting: 'goods', seed: 1, version: 1 });
  if (exercise.kind !== 'construct') throw new Error('Another kind was made.');
  const [[agent, good]] = exercise.fixed;
  const { values = [], owners } = solutionOf(exercise).answer;
  const { table } = mark(exercise, { owners, values: values.with(agent, values[agent].with(good, 99)) });
  expect(table?.instance.values).toEqual(exercise.witness.instance.values);
});

test.each([
  ['judge', null, 'must be an object'],
  ['judge', { right: true }, '“right” is no part'],
  ['judge', { yes: 'yes' }, 'in “yes”'],
  ['judge', { yes: false, agent: 3 }, 'in “agent”: it must be a whole number from 0 to 2'],
  ['judge', { yes: false, agent: 1, other: 1 }, 'about herself'],
  ['share', { owners: [0, 1] }, 'in “owners”: it must be a list of 5 items'],
  ['share', { owners: [0, 1, 0, 1, 0.5] }, 'in “owners”: item 5'],
  [
    'trace',
    {
      moves: [
        [0, 1],
        [1, 1],
      ],
    },
    'item 2: it takes an item that is not in the pool',
  ],
  ['trace', { moves: [{ swap: [0, 0] }] }, 'names an agent twice'],
  ['trace', { moves: indices(5).map((good) => [0, good]) }, 'a list of 0 to 4 items'],
  ['group', { group: [0, 1, 2] }, 'only the others'],
  ['implies', { values: [[1, 2], [3]] }, 'in “values”: item 2'],
  ['implies', { values: [[1], [-3]] }, 'from 0 to 99'],
  ['implies', { values: [[1], [3]], weights: [1, 2] }, '“weights” is no part'],
] as const)('%s refuses the answer %j', (kind, answer, message) => {
  const exercise = generateExercise({ kind, level: 1, setting: 'goods', seed: 1, version: 1 });
  expect(() => readAnswer(exercise, answer)).toThrow(message);
});

test.each(EXERCISE_KINDS)('whatever passes the reader for %s can be marked', (kind) => {
  const exercise = generateExercise({ kind, level: 2, setting: 'weighted chores', seed: 1, version: 1 });
  const solved = solutionOf(exercise).answer;
  const small = fc.integer({ min: -1, max: 3 });
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    small,
    fc.array(small),
    fc.array(fc.array(small, { maxLength: 2 })),
    fc.constant(undefined),
  );
  fc.assert(
    fc.property(fc.constantFrom('yes', 'values', ...Object.keys(solved)), junk, (key, value) => {
      const answer = attempt(() => readAnswer(exercise, { ...solved, [key]: value }));
      if (!(answer instanceof InputError)) expectWellSaid(mark(exercise, answer));
    }),
  );
});

test.each([
  [{ instance: createInstance([[1, 2]]) }, 'has 1 agent and 2 items'],
  [{ instance: createInstance([[1], [-1]], undefined, undefined, { kind: 'mixed' }) }, 'not for mixed items'],
  [{ allocation: [[0], []] }, 'gives every item to someone'],
  [{ notion: 'po' }, 'no exercise on PO'],
  [{ kind: 'trace', algorithm: 'nash' }, 'efl or round-robin'],
  [
    { kind: 'allocate', instance: createInstance(indices(4).map(() => indices(10))) },
    '1,048,576 allocations',
  ],
] as const)('a given exercise is refused with its cause: %#', (change, message) => {
  const given = {
    kind: 'judge',
    instance: createInstance([
      [1, 2],
      [2, 1],
    ]),
    allocation: [[0], [1]],
  } as const;
  expect(() => exerciseFrom({ ...given, ...change })).toThrow(message);
});
