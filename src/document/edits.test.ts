import { expect, test } from 'vitest';
import { OPENING } from '../content/examples/opening';
import { createInstance } from '../engine';
import { createDoc } from './document';
import {
  giveGood,
  handAllocation,
  insert,
  move,
  playOn,
  remove,
  rename,
  swapByHand,
  trySplit,
  watchAlgorithm,
  writeCells,
} from './edits';

const doc = createDoc(
  createInstance(
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
    ['Ada', 'Ben'],
    ['X', 'Y', 'Z'],
  ),
  [[0], [1, 2]],
);

test('a block past the edge grows the grid, and its new goods are in the pool', () => {
  const { instance, owners } = writeCells(doc, 1, 2, [
    ['0.5', '1/3'],
    ['', '9'],
  ]);
  expect(instance.values).toEqual([
    ['1', '2', '3', '0'],
    ['4', '5', '0.5', '1/3'],
    ['0', '0', '0', '9'],
  ]);
  expect([instance.agents[2], instance.goods[3]]).toEqual(['Agent 3', 'g4']);
  expect(owners).toEqual([0, 1, 1, -1]);
});

test('a bad text leaves the last valid value in force, follows its cell, and goes once corrected', () => {
  const bad = writeCells(doc, 0, 0, [['-1']]);
  expect(bad.instance).toBe(doc.instance);
  const moved = move(bad, 'goods', 0, 2);
  expect(moved.drafts).toMatchObject([
    { agent: 0, good: 2, text: '-1', problem: expect.stringMatching(/negative/) },
  ]);
  expect(writeCells(moved, 0, 2, [['7']]).drafts).toEqual([]);
  expect(remove(moved, 'agents', 0).drafts).toEqual([]);
});

test('an edit that changes nothing is the same document, so it is not a step to undo', () => {
  expect(writeCells(doc, 0, 0, [['1']])).toBe(doc);
  expect(rename(doc, 'agents', 0, ['  '])).toBe(doc);
  expect(giveGood(doc, 0, 0)).toBe(doc);
});

test('goods stay with their agents through reordering, and go to the pool when she is removed', () => {
  expect(handAllocation(move(doc, 'agents', 0, 1))).toEqual([[1, 2], [0]]);
  expect(handAllocation(insert(doc, 'goods', 0))).toEqual([[1], [2, 3]]);
  expect(remove(doc, 'agents', 0).owners).toEqual([-1, 0, 0]);
});

test('a repeated name is numbered', () => {
  expect(rename(doc, 'agents', 1, ['Ada', 'Ada']).instance.agents).toEqual(['Ada', 'Ada (2)', 'Ada (3)']);
});

test('the limits refuse an edit whole', () => {
  expect(() => remove(doc, 'agents', 0, 2)).toThrow(/at least one agent/);
  expect(() => writeCells(doc, 0, 2000, [['1']])).toThrow(/limit is 2,000/);
});

test('a cycle rotates the bundles', () => {
  expect(handAllocation(swapByHand(doc, [0, 1]))).toEqual([[1, 2], [0]]);
});

test('in a tried split the others choose first', () => {
  const tried = trySplit(doc, [[0], [1, 2]], 0, {
    low: 3n,
    high: 3n,
    group: [0, 1],
    partition: [[2], [0, 1]],
  });
  expect(handAllocation(tried)).toEqual([[2], [0, 1]]);
});

test('leaving a played run keeps its allocation as the user’s own', () => {
  const played = playOn({ ...createDoc(doc.instance), mode: 'play' }, 2);
  expect(watchAlgorithm(played, 'nash')).toMatchObject({
    mode: 'run',
    algorithm: 'nash',
    owners: [-1, -1, 0],
    choices: [],
  });
});

test('an edit cuts a played run at its first move that is no longer legal', () => {
  const played = playOn({ ...createDoc(OPENING), mode: 'play' }, 4);
  expect(writeCells(played, 1, 8, [['99']]).choices).toEqual(played.choices.slice(0, 3));
  expect(remove(played, 'agents', 1).choices).toEqual(played.choices.slice(0, 2));
  expect(move(played, 'agents', 0, 3).choices[0]).toEqual({ type: 'agent', agent: 3 });
});
