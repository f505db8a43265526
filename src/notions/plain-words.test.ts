import { expect, test } from 'vitest';
import { Facts } from '../content/examples/facts';
import { PAPER_EXAMPLES } from '../content/examples/paper';
import { createInstance, finish } from '../engine';
import { Viewpoint } from '../explain/viewpoint';
import { checkFairness } from './check';
import { standingOf } from './plain-words';

test.each([
  [PAPER_EXAMPLES.flatmates, 0, [true, true, true]],
  [PAPER_EXAMPLES.flatmates, 2, [false, true, true, false]],
  [PAPER_EXAMPLES.fiveGoods, 1, [false, false, true, false]],
])('each answer is about her alone: case %#', ({ doc }, agent, answers) => {
  const facts = new Facts(doc);
  const checks = finish(checkFairness(facts.valuations, facts.allocation));
  expect(standingOf(facts.seenBy(agent), checks).map(({ holds }) => holds)).toEqual(answers);
});

test('with entitlements, the envy that is shown is the greatest per unit, and a failure says so in words', () => {
  const row = [10, 50, 20, 20];
  const instance = createInstance([row, row, row], ['Ada', 'Ben', 'Chen'], undefined, { weights: [1, 4, 1] });
  const [ef, ef1] = standingOf(new Viewpoint(instance, [[0], [1], [2, 3]], 0), {});
  expect([ef.answer, ef1.answer]).toEqual(['Some envy', 'Envy beyond one good']);
  expect(ef.text).toContain('Chen’s bundle');
});
