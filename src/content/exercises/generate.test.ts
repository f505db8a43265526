import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { indices, settingOf, toValuations, type Setting } from '../../engine';
import { arrowsAmong, notionsOf } from '../../notions';
import { holdsByDefinition, legalMoves, TOPICS } from '../../testing/exercises';
import {
  generateExercise,
  mark,
  solutionOf,
  statementOf,
  type Exercise,
  type ExerciseKind,
  type ExerciseOf,
} from '.';
import { splitOfShare } from './kinds/share';
import { ownersOf } from './kinds/splits';
import { greedyCut } from './model/greedy';

const FROZEN = readFileSync('src/testing/exercises/generator1.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

function samplesOf<Kind extends ExerciseKind>(kind: Kind, count: number, level?: number): ExerciseOf<Kind>[] {
  return TOPICS.filter((topic) => topic.kind === kind && topic.level === (level ?? topic.level)).flatMap(
    (topic) =>
      indices(count).map((seed) => generateExercise({ ...topic, seed, version: 1 }) as ExerciseOf<Kind>),
  );
}

test('the frozen samples of generator 1 come out the same, as does the digest of twenty more of each topic', () => {
  expect(FROZEN).toHaveLength(84);
  for (const { recipe, exercise, digest } of FROZEN) {
    expect(generateExercise(recipe)).toEqual(exercise);
    const more = indices(20).map((seed) => generateExercise({ ...recipe, seed, variant: seed % 3 }));
    expect(createHash('sha256').update(JSON.stringify(more)).digest('hex').slice(0, 16)).toBe(digest);
  }
});

test('a later generator is refused by name', () => {
  expect(() => generateExercise({ ...TOPICS[0], seed: 1, version: 99 })).toThrow('generator 99');
});

test('a variant keeps the question and its setting, and changes the numbers', () => {
  const instanceOf = (exercise: Exercise) =>
    'instance' in exercise ? exercise.instance : 'witness' in exercise ? exercise.witness.instance : null;
  for (const topic of TOPICS.filter(({ kind }) => kind !== 'implies')) {
    const both = [1, 2].map((variant) => generateExercise({ ...topic, seed: 7, variant, version: 1 }));
    const [first, second] = both.map((each) => ({
      notes: statementOf(each).notes,
      instance: instanceOf(each),
    }));
    expect(first.notes).toEqual(second.notes);
    expect(first.instance?.values).not.toEqual(second.instance?.values);
    expect(settingOf(first.instance ?? {})).toBe(topic.setting);
  }
});

function follows(setting: Setting, from: string, to: string): boolean {
  return (
    from === to ||
    arrowsAmong(notionsOf(setting), setting).some(
      ([stronger, weaker]) => stronger === from && follows(setting, weaker, to),
    )
  );
}

test('each claim that is said to be true follows from the engine’s arrows, and each of its steps has a reason', () => {
  const proved = samplesOf('implies', 40).flatMap((exercise) =>
    'way' in exercise.reason ? { exercise, way: exercise.reason.way } : [],
  );
  expect(proved.length).toBeGreaterThan(100);
  for (const { exercise, way } of proved) {
    expect([way[0], way.at(-1)]).toEqual([exercise.premise, exercise.conclusion]);
    expect(way.slice(1).every((to, step) => follows(exercise.setting, way[step], to))).toBe(true);
    expect(solutionOf(exercise).steps).toHaveLength(way.length - 1);
  }
});

test('the greedy split never reaches the share', () => {
  for (const exercise of samplesOf('share', 5)) {
    const owners = ownersOf(
      splitOfShare(exercise),
      greedyCut(toValuations(exercise.instance), exercise.agent),
    );
    expect(mark(exercise, { owners })).toMatchObject({ right: false, complete: true });
  }
});

test('an allocation to judge holds about as often as it fails, and is never envy-free', () => {
  const samples = samplesOf('judge', 10);
  const verdicts = (notion?: string) =>
    samples.filter((each) =>
      holdsByDefinition(notion ?? each.notion, toValuations(each.instance), each.allocation),
    );
  expect(verdicts('ef')).toEqual([]);
  expect(verdicts().length).toBeGreaterThan(samples.length / 4);
  expect(verdicts().length).toBeLessThan((samples.length * 3) / 4);
});

test('at level 3 no pair breaks GMMS, and a run with swaps comes to one', () => {
  for (const exercise of samplesOf('group', 3, 3))
    expect(solutionOf(exercise).answer.group?.length).toBeGreaterThan(1);
  for (const exercise of samplesOf('trace', 5, 3).filter(({ algorithm }) => algorithm !== 'picking')) {
    const [first] = solutionOf(exercise).answer.moves ?? [];
    expect(legalMoves(exercise, [...exercise.made, first])[0]).toHaveProperty('swap');
  }
});
