import { expect, test } from 'vitest';
import { indices, toFraction } from '../../../engine';
import { readLessonSettings } from '../../../formats/link/lesson';
import { bruteGmmsRatio, bruteHolds, bruteMaximin } from '../../../testing/brute-force';
import { Facts } from '../../examples/facts';
import { LESSONS } from '.';

const scriptOf = (lesson, stage) => LESSONS[lesson].stages[stage - 1].write(readLessonSettings({}));
const factsOf = (lesson, stage) => new Facts(scriptOf(lesson, stage).doc);
const shareOf = ({ valuations }, agent) => bruteMaximin(valuations.units[agent], valuations.agentCount);

test('two agents: the cutter envies, and with three both choosers need the same pile', () => {
  const { valuations, allocation } = factsOf('two-agents', 2);
  expect(['gmms', 'ef'].map((key) => bruteHolds(key, valuations, allocation))).toEqual([true, false]);
  const enough = scriptOf('two-agents', 3).screens.map(({ picture: { view, groups } }) =>
    groups[0].piles
      .filter(({ goods }) => view.worth(goods) >= shareOf(view.say, view.agent))
      .map(({ label }) => label),
  );
  expect(enough.map(({ length }) => length)).toEqual([3, 1, 1]);
  expect(enough[1]).toEqual(enough[2]);
});

test('bags: Ada takes the piano, or else a bag of two that passes Chen’s target too', () => {
  expect(factsOf('approximate-mms', 1).run.events[0]).toMatchObject({ type: 'take', agent: 0, good: 0 });
  const facts = factsOf('approximate-mms', 2);
  expect(facts.run.events[0].type).toBe('target');
  expect(facts.run.events[3]).toMatchObject({ type: 'receive', agent: 0, goods: [0, 1] });
  expect(6n * facts.units(2, [0, 1])).toBeGreaterThan(facts.units(2, facts.goods));
});

test('sorted rows: Chen holds rank 3, and then the only bundle of three, which Ben envies', () => {
  expect(factsOf('approximate-mms', 3).run.events.filter(({ type }) => type === 'take')[2].agent).toBe(2);
  const facts = factsOf('approximate-mms', 4);
  expect(facts.allocation.map((bundle) => bundle.map((good) => facts.worth(1, [good])).join('+'))).toEqual([
    '12',
    '7+4',
    '6+5+4',
  ]);
});

test('both algorithms keep their promise and fail a pair, although GMMS exists', () => {
  const facts = factsOf('approximate-mms', 5);
  const bagged = facts.solvedBy('bag-filling');
  expect(indices(3).map((agent) => facts.units(agent) >= shareOf(facts, agent))).toEqual([false, true, true]);
  expect([facts.units(0), shareOf(facts, 0)]).toEqual([11n, 12n]);
  expect(indices(3).filter((agent) => 2n * bagged.units(agent) < shareOf(facts, agent))).toEqual([]);
  expect(
    [facts, bagged, facts.solvedBy('efl')].map(({ valuations, allocation }) =>
      toFraction(bruteGmmsRatio(valuations, allocation)),
    ),
  ).toEqual(['11/21', '11/21', '1']);
  expect(facts.verdict('gmms').shares[0].group).toEqual([0, 2]);
  expect(bagged.verdict('gmms').worstAgent).toBe(0);
});
