import { expect, test } from 'vitest';
import { TOPICS } from '../../testing/exercises';
import { LESSONS } from '../lessons/course';
import { lessonBefore, practiceAfter } from '../lessons/practice';
import { nextTopic, standingOn } from './mastery';

const MASTERED = { solved: [1, 2, 3], helped: [] };

test('only an exercise solved unaided counts towards mastery', () => {
  const topic = { kind: 'share', level: 1, setting: 'goods' } as const;
  expect(standingOn({ 'share 1 goods': { solved: [1, 2, 3], helped: [3, 4] } }, topic)).toEqual({
    unaided: 2,
    tried: 4,
    mastered: false,
  });
  expect(standingOn({ 'share 1 goods': MASTERED }, topic).mastered).toBe(true);
});

test('next comes a level that was begun, and else the lowest that no mastered one is above', () => {
  expect(nextTopic({}, 'goods')).toMatchObject({ kind: 'trace', level: 1 });
  expect(nextTopic({ 'trace 2 goods': MASTERED }, 'goods')).toMatchObject({ kind: 'judge', level: 1 });
  expect(nextTopic({ 'trace 2 goods': MASTERED }, 'chores')).toEqual({
    kind: 'trace',
    level: 1,
    setting: 'chores',
  });
  expect(nextTopic({ 'group 2 goods': { solved: [], helped: [5] } }, 'goods')).toMatchObject({
    kind: 'group',
    level: 2,
  });
  const all = Object.fromEntries(TOPICS.map(({ kind }) => [`${kind} 3 goods`, MASTERED]));
  expect(nextTopic(all, 'goods')).toBeUndefined();
});

test('every lesson but that on combinations leads to an exercise, and every exercise to a lesson', () => {
  expect(Object.keys(LESSONS).filter((lesson) => !practiceAfter(lesson))).toEqual(['combinations']);
  for (const topic of TOPICS) expect(Object.keys(LESSONS)).toContain(lessonBefore(topic));
});
