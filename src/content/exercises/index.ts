// Exercises as plain data: making one, reading and marking an answer, and all that is said about it.

export { generateExercise } from './generate';
export { exerciseFrom, GIVEN_KINDS, type Given } from './given';
export { missingFrom } from './missing';
export * from './model/exercise';
export { tracedAlgorithms } from './model/moves';
export { KIND_TEXTS, LEVEL_NAMES } from './names';
export { readAnswer } from './read-answer';
export { hintOf, mark, solutionOf, statementOf } from './rules';
