import {
  EXERCISE_KINDS,
  EXERCISE_SETTINGS,
  generateExercise,
  GENERATOR_VERSION,
  LEVELS,
  mark,
  solutionOf,
  type Topic,
} from '../../src/content/exercises';
import { indices } from '../../src/engine';
import { timed } from '../clock';
import { printTable } from '../report';

const STUDENTS = 300;

export const title =
  'exercises: milliseconds to make and mark one, as the mean of 300, in the slowest setting';

function meanTime(topic: Topic): number {
  const recipes = indices(STUDENTS).map((seed) => ({ ...topic, seed, version: GENERATOR_VERSION }));
  const answers = recipes.map((recipe) => solutionOf(generateExercise(recipe)).answer);
  const { value, time } = timed(() =>
    recipes.every((recipe, index) => mark(generateExercise(recipe), answers[index]).right),
  );
  if (!value) throw new Error(`A solution of ${JSON.stringify(topic)} is marked wrong.`);
  return time / STUDENTS;
}

export function run(): void {
  printTable(
    ['Exercise', ...LEVELS.map((level) => `Level ${level}`)],
    ...EXERCISE_KINDS.map((kind) => [
      kind,
      ...LEVELS.map((level) =>
        Math.max(...EXERCISE_SETTINGS.map((setting) => meanTime({ kind, level, setting }))).toFixed(2),
      ),
    ]),
  );
}
