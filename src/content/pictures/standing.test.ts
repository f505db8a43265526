import { expect, test } from 'vitest';
import { checkFairness, finish } from '../../engine';
import { Facts } from '../examples/facts';
import { PAPER_EXAMPLES } from '../examples/paper';
import { standingOf } from './standing';

test.each([
  [PAPER_EXAMPLES.flatmates, 0, [true, true, true]],
  [PAPER_EXAMPLES.flatmates, 2, [false, true, true, false]],
  [PAPER_EXAMPLES.fiveGoods, 1, [false, false, true, false]],
])('each answer is about her alone: case %#', ({ doc }, agent, answers) => {
  const facts = new Facts(doc);
  const checks = finish(checkFairness(facts.valuations, facts.allocation));
  expect(standingOf(facts.seenBy(agent), checks).map(({ holds }) => holds)).toEqual(answers);
});
