import { describe, expect, test } from 'vitest';
import { algorithmsOf } from '../algorithms';
import { algorithmText } from '../algorithms/explanations';
import { objectionTo } from '../algorithms/objections';
import { createDoc } from '../document/document';
import {
  fromOwners,
  generateInstance,
  indices,
  modelOf,
  randomBelow,
  seededRandom,
  SETTINGS,
} from '../engine';
import { stackOf } from '../explain/stack';
import { notionsOf } from '../notions';
import { notionText } from '../notions/explanations';
import { Facts } from './examples/facts';
import { settingDoc } from './examples/household';
import { SETTING_EXAMPLES } from './examples/settings';
import { stepSentence } from './run-steps';

const instancesIn = (setting) =>
  indices(12).map((seed) =>
    generateInstance(
      { distribution: 'uniform', agents: 3, goods: 6, sameOrder: false, top: 9 },
      setting,
      seededRandom(seed),
    ),
  );

function allocatedAtRandom(instance, seed) {
  const random = seededRandom(seed);
  return new Facts(
    createDoc(
      instance,
      fromOwners(
        instance.goods.map(() => randomBelow(random, 3)),
        3,
      ),
    ),
  );
}

describe.each(SETTINGS)('with %s', (setting) => {
  test('all that is said is whole, and chores are never goods, values or negative', () => {
    const said = [
      ...notionsOf(setting).flatMap((key) =>
        Object.values(notionText(key, setting)).filter((text) => typeof text === 'string'),
      ),
      ...algorithmsOf(setting, 3).flatMap((algorithm) => {
        const { summary, guarantee, pseudocode } = algorithmText(algorithm, setting);
        const sentences = instancesIn(setting).flatMap((instance) => {
          const { docRun, run } = new Facts({ ...createDoc(instance), algorithm });
          return indices(run.events.length + 1).map((step) => stepSentence(docRun, step));
        });
        return [summary, guarantee, ...pseudocode, ...sentences];
      }),
      ...instancesIn(setting)
        .map(allocatedAtRandom)
        .flatMap((facts) =>
          notionsOf(setting)
            .filter((key) => key !== 'po' || !facts.holds(key))
            .map((key) => facts.evidence(key).text),
        ),
    ];
    expect(said.filter((text) => /undefined|NaN|null/.test(text))).toEqual([]);
    if (modelOf(setting).inCosts)
      expect(said.filter((text) => /(?<!as )\bgoods?\b|\bvalue|worth|favourite|-\d/.test(text))).toEqual([]);
  });

  test('a pile stands on the better side of her own just where she envies it', () => {
    for (const facts of instancesIn(setting).map(allocatedAtRandom)) {
      for (const agent of indices(3)) {
        const view = facts.seenBy(agent);
        const nets = view.bundles().map((pile) => stackOf(view, pile).net);
        const better = nets.map((net) => (modelOf(setting).inCosts ? net < nets[agent] : net > nets[agent]));
        expect(better).toEqual(indices(3).map((other) => facts.envyAt(Infinity).envies(agent, other)));
        expect(nets[agent]).toBe(view.upright(view.own));
      }
    }
  });
});

test.each([
  [
    { kind: 'chores' },
    'ef1',
    'Ada bears 8, and puts the cost of Ben’s bundle at 6. Without Ada’s own worst chore, Dishes (5), Ada bears 3, so the envy ends.',
  ],
  [
    { kind: 'chores' },
    'mms',
    'Ada bears 8. Ada could split all the chores into 2 piles costing at most 7 each.',
  ],
  [
    { kind: 'chores' },
    'prop1',
    'All the chores would cost Ada 14, and 1/2 of that is 7. Ada bears 8, or 3 without Dishes, which is no more.',
  ],
  [
    { weights: [3, 1] },
    'ef',
    'Ada holds 8, and values Ben’s bundle at 6 (like 18 at Ada’s entitlement): envy, by 10.',
  ],
  [
    { weights: [3, 1] },
    'prop',
    'Ada values all the goods at 14, and 3/4 of that is 10.5. Ada holds 8, which falls short.',
  ],
  [
    { combinations: [{ goods: [1, 3], values: [6, 0] }] },
    'ef1',
    'Ada holds 8, and values Ben’s bundle at 12. Without its best good, Sofa (which adds 10), it is worth 2, so the envy ends.',
  ],
])('the evidence under %j for %s', (setting, key, text) => {
  const facts = new Facts(
    settingDoc(
      setting,
      [[5, 4, 3, 2], setting.kind ? [9, 0, 9, 0] : [0, 1, 0, 1]],
      [
        [0, 2],
        [1, 3],
      ],
    ),
  );
  expect(facts.evidence(key, 0).text).toBe(text);
});

test('playing top trading, a wrong agent and a wrong cycle are explained', () => {
  const { instance } = SETTING_EXAMPLES.anyCycle.doc;
  const give = (agent, good) => [
    { type: 'agent', agent },
    { type: 'good', good },
  ];
  expect(objectionTo(instance, give(0, 0), { type: 'agent', agent: 0 })).toBe(
    'Ada cannot take a chore: Ada envies Ben by 1, putting that bundle’s cost at 0 against 1.',
  );
  const stuck = [give(0, 0), give(1, 1), give(2, 2), give(0, 3), give(0, 4)].flat();
  expect(objectionTo(instance, stuck.slice(0, 6), { type: 'cycle', cycle: [1, 2] })).toContain(
    'no swap is due',
  );
  const three = settingDoc({ kind: 'chores' }, [
    [3, 2, 1, 1],
    [2, 3, 3, 1],
    [1, 3, 2, 1],
  ]).instance;
  expect(objectionTo(three, stuck.slice(0, 6), { type: 'cycle', cycle: [0, 1] })).toContain(
    'Ada would not get the least costly bundle, which is Chen’s',
  );
});
