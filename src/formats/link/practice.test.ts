import { expect, test } from 'vitest';
import { TOPICS } from '../../testing/exercises';
import { paramsOfPractice, readPractice } from './practice';
import { readLink } from './read';

test('the shortest link means level 1, goods and the first generator', async () => {
  const { page, params } = await readLink('#view=practice&exercise=share&seed=12');
  expect(page).toBe('practice');
  expect(readPractice(params).recipe).toEqual({
    kind: 'share',
    level: 1,
    setting: 'goods',
    seed: 12,
    version: 1,
  });
});

test('a fresh exercise’s link reads back as its topic', () => {
  for (const topic of TOPICS) expect(readPractice(paramsOfPractice(topic)).recipe).toMatchObject(topic);
});

test.each([
  [{ exercise: 'shares' }, 'in “exercise”: “shares” is not one of'],
  [{ exercise: 'share', seed: '-1' }, 'in “seed”'],
  [{ exercise: 'share', level: '4' }, 'in “level”'],
  [{ exercise: 'share', generator: '99' }, 'in “generator”'],
  [{ exercise: 'share', sed: '1' }, '“sed” is not a parameter'],
  [{ setting: 'mixed' }, 'in “setting”'],
  [{ seed: '3' }, 'no “exercise”'],
])('%j is refused', (params, message) => {
  expect(() => readPractice(params)).toThrow(message);
});
