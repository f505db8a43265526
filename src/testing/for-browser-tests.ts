// What browser tests use to know the right answers. They load it through e2e/content.ts.

export { generateExercise, solutionOf } from '../content/exercises';
export { moveText } from '../content/exercises/kinds/trace';
export { exerciseFor } from '../content/homework/homework';
export { LESSONS } from '../content/lessons/course';
export { readHomeworkPlace } from '../formats/homework/link';
export { readLessonSettings } from '../formats/link/lesson';
export { readPractice } from '../formats/link/practice';
