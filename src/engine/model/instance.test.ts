import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indices, membersOf } from './allocation';
import { sameInstance } from './fields';
import { DISTRIBUTIONS, generateInstance, generateValues } from './generate';
import { attempt, InputError } from './input-error';
import { createInstance } from './instance';
import { seededRandom } from './random';
import { SETTINGS } from './setting';
import {
  additiveBound,
  bundleValue,
  formatAmount,
  marginalValue,
  settingOf,
  toValuations,
} from './valuations';

const create = (
  setting,
  values = [
    [3, 2, 1],
    [1, 2, '1/2'],
  ],
) => createInstance(values, ['Ada', 'Ben'], ['Left', 'Right', 'Hat'], setting);
const pair = (...values) => ({ goods: [0, 1], values });

test.each([
  [{ weights: [1, 0] }, 'row 2 (“Ben”), entitlement: “0” is zero; an entitlement must be above 0'],
  [{ weights: [-1, 2] }, 'row 1 (“Ada”), entitlement: “-1” is negative'],
  [{ weights: [1, 'x'] }, 'row 2 (“Ben”), entitlement: “x” is not a number'],
  [{ weights: [1] }, '1 entitlement for 2 agents'],
  [{ weights: [1, 2], kind: 'mixed' }, 'unequal entitlements cannot go with mixed items'],
  [{ weights: [1, 2], combinations: [pair(1, 1)] }, 'unequal entitlements cannot go with combinations'],
  [{ kind: 'chores', combinations: [pair(1, 1)] }, 'combinations are for goods only, not for chores'],
  [
    { combinations: [pair(1, 1), { goods: [0, 3], values: [1, 1] }] },
    'combination 2: it names good 3, but goods run from 0 to 2',
  ],
  [{ combinations: [{ goods: [1, 1], values: [1, 1] }] }, 'combination 1: it names “Right” twice'],
  [{ combinations: [{ goods: [1], values: [1, 1] }] }, 'combination 1: it has 1 good, and needs two or more'],
  [{ combinations: [pair(1)] }, 'combination 1: it has 1 value for 2 agents'],
  [{ combinations: [pair(1, '?')] }, 'combination 1: row 2 (“Ben”): “?” is not a number'],
  [
    { combinations: [pair(0, -1.5)] },
    'row 2 (“Ben”): adding “Left” to the bundle “Right” lowers its value from 2 to 3/2',
  ],
  [
    { combinations: [pair(-2, 0), { goods: [1, 2], values: [-1, 0] }] },
    'row 1 (“Ada”): adding “Right” to the bundle “Left” + “Hat” lowers its value from 4 to 3',
  ],
])('%j is refused with its cause and place', (setting, message) => {
  expect(() => create(setting)).toThrow(message);
});

test('a negative number is refused unless the items are mixed, and the message says so', () => {
  const values = [
    [3, -2, 1],
    [1, 1, 1],
  ];
  expect(() => create({}, values)).toThrow(/row 1 .*column 2 .*values must be 0 or more.*mixed items/);
  expect(() => create({ kind: 'chores' }, values)).toThrow(/row 1 .*column 2 .*costs must be 0 or more/);
  expect(toValuations(create({ kind: 'mixed' }, values)).units[0]).toEqual([3n, -2n, 1n]);
});

test('combinations allow 16 goods', () => {
  const withGoods = (count) => () =>
    createInstance([indices(count)], undefined, undefined, { combinations: [pair(1)] });
  expect(withGoods(16)().goods).toHaveLength(16);
  expect(withGoods(17)).toThrow('there are 17 goods; with combinations the limit is 16');
});

test('what changes nothing is the same as none', () => {
  expect(create({ kind: 'goods', weights: ['0.5', '1/2'], combinations: [] })).toStrictEqual(create({}));
  expect(settingOf(create({ kind: 'mixed', weights: [2, 2] }))).toBe('mixed');
  expect(toValuations({ ...create({}), weights: ['2', '2'], combinations: [] })).toEqual(
    toValuations(create({})),
  );
});

test('the same rows give other valuations under another setting', () => {
  const goods = create({});
  const others = [
    { kind: 'chores' },
    { kind: 'mixed' },
    { weights: ['1', '2'] },
    { kind: 'chores', weights: ['1', '2'] },
    { combinations: [pair('1', '0')] },
  ].map((setting) => ({ ...goods, ...setting }));
  expect([goods, ...others].map((instance) => toValuations(instance).setting)).toEqual(SETTINGS);
  expect(others.filter((other) => sameInstance(goods, other))).toEqual([]);
  expect(others.every((other) => sameInstance(other, structuredClone(other)))).toBe(true);
});

test('amounts are utilities, and are written as the grid would write them', () => {
  const written = (instance, agent, goods) =>
    formatAmount(instance, agent, bundleValue(toValuations(instance), agent, goods));
  const chores = create({ kind: 'chores', weights: ['3/2', '1'] });
  expect(toValuations(chores)).toMatchObject({ weights: [3n, 2n], scales: [6n, 12n] });
  expect(toValuations(chores).units[0]).toEqual([-18n, -12n, -6n]);
  expect([written(chores, 0, [0, 1]), written(chores, 1, [0, 2])]).toEqual(['5', '3/2']);
  expect(
    written(
      create({ kind: 'mixed' }, [
        ['-0.25', '0.2', 0],
        [0, 0, 0],
      ]),
      0,
      [0, 1],
    ),
  ).toBe('-0.05');
  const skates = create({ combinations: [pair('0.5', -1)] });
  expect([written(skates, 0, [0, 1]), written(skates, 0, [0, 2]), written(skates, 1, [0, 1])]).toEqual([
    '5.5',
    '4',
    '2',
  ]);
});

test('combinations pass the gate exactly if no good makes a bundle worth less', () => {
  const row = fc.array(fc.nat(4).map(String), { minLength: 5, maxLength: 5 });
  const combination = fc.record({
    goods: fc.subarray(indices(5), { minLength: 2 }),
    values: fc.integer({ min: -3, max: 4 }).map((extra) => [`${extra}`]),
  });
  const outcomes = new Set();
  const property = fc.property(
    row,
    fc.array(combination, { minLength: 1, maxLength: 5 }),
    (values, combinations) => {
      const valuations = toValuations({ values: [values], combinations });
      const worth = (mask) => bundleValue(valuations, 0, membersOf(mask));
      let monotone = true;
      for (const mask of indices(32)) {
        const bound = membersOf(mask).reduce((sum, good) => sum + additiveBound(valuations, 0)[good], 0n);
        expect(bound).toBeGreaterThanOrEqual(worth(mask));
        for (const good of indices(5)) {
          const gain = worth(mask | (1 << good)) - worth(mask & ~(1 << good));
          expect(marginalValue(valuations, 0, membersOf(mask), good)).toBe(gain);
          monotone &&= gain >= 0n;
        }
      }
      outcomes.add(monotone);
      expect(
        attempt(() => createInstance([values], undefined, undefined, { combinations })) instanceof InputError,
      ).toBe(!monotone);
    },
  );
  fc.assert(property);
  expect(outcomes.size).toBe(2);
});

test.each(SETTINGS)('every distribution generates %s', (setting) => {
  for (const distribution of Object.keys(DISTRIBUTIONS)) {
    const recipe = { distribution, agents: 3, goods: 9, sameOrder: true, top: 100 };
    const instance = generateInstance(recipe, setting, seededRandom(3));
    const rows = instance.values.map((row) => row.map(Number));
    expect(settingOf(instance)).toBe(setting);
    expect(rows).toEqual(rows.map((row) => row.toSorted((a, b) => b - a)));
    expect(rows.flat().some((value) => value < 0)).toBe(setting === 'mixed');
    if (setting !== 'mixed') expect(rows).toEqual(generateValues(recipe, seededRandom(3)));
    if (distribution === 'identical')
      expect(
        new Set(indices(3).map((agent) => bundleValue(toValuations(instance), agent, [0, 2, 3, 4, 5, 8])))
          .size,
      ).toBe(1);
  }
});
