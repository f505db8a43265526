import { expect, test } from 'vitest';
import { createInstance } from '../engine';
import { measureText } from './measures';

const INSTANCE = createInstance([
  [2, 3, 4],
  [1, 1, 11],
]);

test.each([
  ['nash', [[0], [1, 2]], '≈4.899'],
  ['nash', [[2], [0]], '2'],
  ['nash', [[0, 1, 2], []], '0'],
  ['ratio', [[0], [1, 2]], '0.500'],
  ['ratio', [[0, 1], [2]], '1'],
  ['total', [[0], [1, 2]], '14'],
])('%s of %j reads %s, as in Compare', (measure, allocation, text) => {
  expect(measureText(INSTANCE, allocation, measure)).toBe(text);
});
