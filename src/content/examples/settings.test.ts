import { expect, test } from 'vitest';
import { indices, rotate } from '../../engine';
import { judgePair } from '../../notions';
import { readCases } from '../../testing/cases';
import { Facts } from './facts';
import { SETTING_EXAMPLES } from './settings';

const factsOf = (key) => new Facts(SETTING_EXAMPLES[key].doc);

test.each(
  ['choresWithoutMms', 'differentPairs', 'skatesAndBikes'].map((key, index) => [
    key,
    readCases('settings-known')[index],
  ]),
)('%s is the labelled case, at its best ratio', (key, { problem, credit, best_gmms_ratio }) => {
  const { instance, ratio } = factsOf(key);
  expect(instance.values.join(';')).toBe(problem.values.join(';'));
  expect(JSON.stringify(instance.combinations)?.replaceAll('"', '')).toBe(
    JSON.stringify(problem.combinations)?.replaceAll('"', ''),
  );
  expect([SETTING_EXAMPLES[key].credit ?? null, ratio]).toEqual([credit, best_gmms_ratio]);
});

test('each says truly where EF1 holds', () => {
  const [cycle, mixed, claims] = ['anyCycle', 'mixedRoundRobin', 'threeToOne'].map(factsOf);
  expect(cycle.envyAt(Infinity).isCycle([0, 1])).toBe(true);
  const pairs = [
    [cycle, cycle.with(rotate(cycle.allocation, [0, 1]))],
    [mixed.solvedBy('double-round-robin'), mixed],
    [claims, claims.solvedBy('round-robin')],
  ];
  for (const pair of pairs) expect(pair.map((facts) => facts.holds('ef1'))).toEqual([true, false]);
});

test('no allocation of the three kinds of chore is EFX', () => {
  const facts = factsOf('choresWithoutEfx');
  // Copies are alike, so it is enough to try how many of each kind each agent takes.
  const deals = (first, end, agents = 4) =>
    agents === 1
      ? [[indices(end).slice(first)]]
      : indices(end - first + 1).flatMap((count) =>
          deals(first + count, end, agents - 1).map((rest) => [indices(first + count).slice(first), ...rest]),
        );
  const [big, second, third] = [deals(0, 3), deals(3, 8), deals(8, 13)];
  const all = big.flatMap((a) =>
    second.flatMap((b) =>
      third.map((c) => indices(4).map((agent) => [...a[agent], ...b[agent], ...c[agent]])),
    ),
  );
  const isEfx = (allocation) =>
    indices(16).every((pair) => judgePair('efx', facts.valuations, allocation, pair >> 2, pair & 3).holds);
  expect([all.length, all.filter(isEfx).length, facts.holds('ef1')]).toEqual([20 * 56 * 56, 0, true]);
});
