import { expect, test } from 'vitest';
import { agentMarks, fitAmount, fitNames, fitText } from './text';

test('a long amount keeps its size, and says that it is rounded', () => {
  expect(fitAmount('1234', 70, 12)).toBe('1234');
  expect(fitAmount('1946913580246913578', 70, 12)).toBe('≈1.947e18');
  expect(fitAmount('100000000000/300000000001', 70, 12)).toBe('≈0.3333');
});

test('a long name is cut', () => {
  expect(fitText('Wolfeschlegelstein', 50, 12)).toBe('Wolfe…');
});

test('names that start alike stay distinct at a chip’s width', () => {
  const names = [
    'Grandmother’s antique writing desk',
    'Grandmother’s antique clock',
    'Wolfeschlegelstein',
    'Mug',
  ];
  expect(fitNames(names, 105, 13)).toEqual(['…writing desk', '…clock', 'Wolfeschlege…', 'Mug']);
});

test('marks are initials only while those tell the agents apart', () => {
  expect(agentMarks(['Ada', 'ben'])).toEqual(['A', 'B']);
  expect(agentMarks(['Ada', 'Ann'])).toEqual(['1', '2']);
});
