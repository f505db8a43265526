import { expect, test } from 'vitest';
import { readBlock, readNames, writeBlock } from './clipboard';

test.each([
  [
    '1\t2\r\n3\t4\r\n',
    [
      ['1', '2'],
      ['3', '4'],
    ],
  ],
  [
    '56,32,73\n1,2,3\n',
    [
      ['56', '32', '73'],
      ['1', '2', '3'],
    ],
  ],
  [
    '1,5;2\n3;4,25',
    [
      ['1.5', '2'],
      ['3', '4.25'],
    ],
  ],
  [
    '1 2/3\n4  5',
    [
      ['1', '2/3'],
      ['4', '5'],
    ],
  ],
  ['1\t\t2', [['1', '', '2']]],
  [
    '1\toops\t2\n3\t4\t5',
    [
      ['1', 'oops', '2'],
      ['3', '4', '5'],
    ],
  ],
  ['0,5', [['0.5']]],
  ['1,000', [['1,000']]],
  ['1\u00a0200', [['1\u00a0200']]],
  ['not a value', [['not a value']]],
])('%j is cells', (text, block) => {
  expect(readBlock(text)).toEqual(block);
});

test.each([
  '\tPiano\tBike\nAda\t1\t2',
  'Ada\t1\t2\nBen\t3\t4',
  '[[1, 2], [3, 4]]',
  '1\t2\n3',
  '1,000\n2,500',
  '1,5\n2,25',
  '1,200.50\n2,300.75',
  '1\u00a0200\n2\u00a0300',
  '1.200\t2.500\n1,5\t3',
])('%j is left to the importer', (text) => {
  expect(readBlock(text)).toBeNull();
});

test('a row or a column pasted on the names is a list of names, and a table is not', () => {
  expect(readNames('Ada\nBen\n', 'column')).toEqual(['Ada', 'Ben']);
  expect(readNames('Piano\tBike', 'row')).toEqual(['Piano', 'Bike']);
  expect(readNames('Ada\t1\nBen\t2', 'column')).toBeNull();
  expect(readNames('Ada\t1\t2', 'column')).toBeNull();
});

test('copied text is never a formula', () => {
  expect(
    writeBlock([
      ['=SUM(A1)', '+1'],
      ['@x', '1/2'],
    ]),
  ).toBe("'=SUM(A1)\t+1\n'@x\t1/2");
});

test('negative numbers are cells, and come back as they were copied', () => {
  const block = [
    ['-1', '-1/3'],
    ['-2.5', '4'],
  ];
  expect(writeBlock(block)).toBe("-1\t'-1/3\n-2.5\t4");
  expect(readBlock(writeBlock(block))).toEqual(block);
  expect(readBlock('-1 -2 3')).toEqual([['-1', '-2', '3']]);
  expect(readBlock('-1,5;-2')).toEqual([['-1.5', '-2']]);
});
