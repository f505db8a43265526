import { runnerImport } from 'vite';
import type * as Content from '../src/testing/for-browser-tests';

// Explanations are found by import.meta.glob, which needs Vite rather than Playwright's own loader.
const { module } = await runnerImport<typeof Content>('./src/testing/for-browser-tests.ts');

export const {
  exerciseFor,
  generateExercise,
  LESSONS,
  moveText,
  readHomeworkPlace,
  readLessonSettings,
  readPractice,
  solutionOf,
} = module;
