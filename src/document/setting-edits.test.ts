import { describe, expect, test } from 'vitest';
import { createInstance, settingOf } from '../engine';
import { columnsOf } from './columns';
import { createDoc } from './document';
import { insert, move, playOn, remove, trySplit, writeCells } from './edits';
import { addCombination, addEntitlements, changeKind, removeColumn } from './setting-edits';

const goods = createDoc(
  createInstance(
    [
      [3, 2, 1],
      [1, 2, 4],
    ],
    ['Ada', 'Ben'],
    ['X', 'Y', 'Z'],
  ),
);
const table = ({ instance }) =>
  [columnsOf(instance).headings, ...columnsOf(instance).rows].map((row) => row.join()).join(' | ');

describe('changing the kind', () => {
  test('keeps the numbers, and brings the setting’s algorithm', () => {
    const chores = changeKind(goods, 'chores');
    expect(chores.instance.values).toBe(goods.instance.values);
    expect(
      [chores, changeKind(chores, 'mixed'), changeKind(chores, 'goods')].map(({ algorithm }) => algorithm),
    ).toEqual(['top-trading', 'double-round-robin', 'efl']);
  });

  test('keeps a chosen algorithm only where it applies', () => {
    const after = (algorithm) => changeKind({ ...goods, algorithm }, 'chores').algorithm;
    expect(['leximin', 'nash'].map(after)).toEqual(['leximin', 'top-trading']);
  });

  test('ends a played run, and keeps its allocation', () => {
    expect(changeKind(playOn({ ...goods, mode: 'play' }, 4), 'chores')).toMatchObject({
      mode: 'run',
      choices: [],
      owners: [0, -1, 1],
    });
    expect(changeKind(playOn({ ...goods, mode: 'play' }, 3), 'mixed')).toMatchObject({
      mode: 'run',
      choices: [],
    });
  });

  test('takes a refused negative number once the items are mixed, and will not lose it again', () => {
    const typed = writeCells(goods, 1, 2, [['-4']]);
    expect(typed.drafts).toMatchObject([{ problem: expect.stringContaining('mixed items') }]);
    const mixed = changeKind(typed, 'mixed');
    expect([table(mixed), mixed.drafts]).toEqual(['X,Y,Z | 3,2,1 | 1,2,-4', []]);
    expect(() => changeKind(mixed, 'chores')).toThrow(
      /row 2 \(“Ben”\), column 3 \(“Z”\).*costs must be 0 or more/,
    );
  });
});

describe('entitlements', () => {
  const weighted = writeCells(addEntitlements(goods), 0, 3, [['2']]);

  test('change the setting only once they differ', () => {
    const levelled = writeCells(weighted, 1, 3, [['2']]);
    expect(
      [addEntitlements(goods), weighted, levelled].map(
        (doc) => `${settingOf(doc.instance)}: ${doc.algorithm}`,
      ),
    ).toEqual(['goods: efl', 'weighted goods: picking', 'goods: efl']);
  });

  test('of 0 are marked, and the last good one stays', () => {
    const zero = writeCells(weighted, 0, 3, [['0']]);
    expect(insert(zero, 'goods', 0).drafts).toMatchObject([{ good: 4 }]);
    expect(zero.instance).toBe(weighted.instance);
    expect(zero.drafts).toMatchObject([
      { agent: 0, good: 3, text: '0', problem: expect.stringContaining('above 0') },
    ]);
    expect(removeColumn(zero, 3)).toMatchObject({
      drafts: [],
      algorithm: 'efl',
      instance: { weights: undefined },
    });
  });

  test('follow their agents, as does a sequence', () => {
    const moved = move(insert({ ...weighted, sequence: [0, 1, 0] }, 'agents', 1), 'agents', 0, 2);
    expect([moved.instance.weights, moved.sequence]).toEqual([
      ['1', '1', '2'],
      [2, 1, 2],
    ]);
    expect(remove(moved, 'agents', 2).sequence).toEqual([1]);
  });

  test('are written by a block that fits, and stepped over by one that adds goods', () => {
    expect(table(writeCells(weighted, 1, 2, [['7', '5']]))).toBe('X,Y,Z,Entitlement | 3,2,1,2 | 1,2,7,5');
    expect(table(writeCells(weighted, 1, 2, [['7', '5', '6']]))).toBe(
      'X,Y,Z,g4,g5,Entitlement | 3,2,1,0,0,2 | 1,2,7,5,6,1',
    );
    expect(() => writeCells(weighted, 0, 3, [['1', '1']])).toThrow('2 columns');
  });

  test('give each member the pile that was cut for her', () => {
    const tried = trySplit(weighted, [[0], [1, 2]], 0, { group: [0, 1], partition: [[1, 2], [0]] });
    expect(tried.owners).toEqual([1, 0, 0]);
  });
});

describe('a combination', () => {
  const combined = writeCells(addCombination(goods, [2, 0]), 0, 3, [['5'], ['-1']]);

  test('follows its goods, and goes with either', () => {
    expect(table(move(combined, 'goods', 2, 1))).toBe('X,Z,Y,X + Z | 3,1,2,5 | 1,4,2,-1');
    expect(table(remove(combined, 'goods', 0))).toBe('Y,Z | 2,1 | 2,4');
    expect(settingOf(remove(combined, 'goods', 0).instance)).toBe('goods');
  });

  test('that makes a bundle worth less is marked, until another cell makes room for it', () => {
    const lowering = writeCells(combined, 1, 3, [['-3']]);
    expect(lowering.instance).toBe(combined.instance);
    expect(lowering.drafts).toMatchObject([
      { problem: expect.stringContaining('adding “X” to the bundle “Z” lowers its value from 4 to 2') },
    ]);
    const mended = writeCells(lowering, 1, 0, [['3']]);
    expect([table(mended), mended.drafts]).toEqual(['X,Y,Z,X + Z | 3,2,1,5 | 3,2,4,-3', []]);
  });

  test('is refused twice, past 16 goods, and for chores', () => {
    expect(() => addCombination(combined, [0, 2])).toThrow('“X + Z” has a column already');
    expect(() => writeCells(combined, 0, 0, [Array(17).fill('1')])).toThrow('the limit is 16');
    expect(() => changeKind(combined, 'chores')).toThrow('for goods only');
  });
});

test('cut and choose gives way to the default once there are not two agents', () => {
  const doc = { ...changeKind(goods, 'chores'), algorithm: 'cut-and-choose' };
  const edited = [
    insert(doc, 'goods', 0),
    insert(doc, 'agents', 2),
    remove(doc, 'agents', 0),
    addEntitlements(doc),
  ];
  expect(edited.map(({ algorithm }) => algorithm)).toEqual([
    'cut-and-choose',
    'top-trading',
    'top-trading',
    'cut-and-choose',
  ]);
});
