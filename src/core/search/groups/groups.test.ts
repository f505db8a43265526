import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteMaximin, bruteSharesBySize } from '../../../testing/brute-force';
import { anyAlike, runOut } from '../../../testing/splits';
import { outlooksOn } from '../../fairness/outlook';
import { startingShare } from '../../fairness/starting-share';
import { integerValuations } from '../../valuations';
import { Meter } from '../work';
import { Bracket } from './bracket';
import { GroupMarket } from './group-market';
import { Groups } from './groups';

function begin({ valuations, allocation }, scope, floor: bigint) {
  const [outlook] = outlooksOn(valuations, allocation, [0]);
  const bracket = new Bracket(outlook, startingShare(outlook, scope), floor);
  return { bracket, groups: new Groups(outlook, scope, bracket.ruler, bracket.target.amount) };
}

test.each([false, true])('a group that sets the share is never ruled out (with prices: %s)', (priced) => {
  let tried = 0;
  fc.assert(
    fc.property(anyAlike(5, 9), fc.constantFrom('any', 2, 3, 4), fc.boolean(), (instance, scope, tight) => {
      const { valuations, allocation } = instance;
      const bySize = bruteSharesBySize(valuations, allocation, 0);
      const share = scope === 'any' ? bySize.reduce((a, b) => (b > a ? b : a)) : bySize[scope - 1];
      if (!share) return;
      const { bracket, groups } = begin(instance, scope, tight ? share - 1n : 0n);
      if (bracket.bar >= share) return;
      if (priced) runOut(new GroupMarket(bracket, groups).price(tight ? share : bracket.high, new Meter()));
      expect(bracket.high).toBeGreaterThanOrEqual(share);

      const target = bracket.ruler.target(share);
      expect(groups.ceiling(0, target.need)).toBe(target.need);
      const reached = [...groups.search(() => target)].filter(Boolean).map((members) => {
        const goods = [allocation[0], ...members.map(({ agent }) => allocation[agent])].flat();
        return bruteMaximin(
          goods.map((good) => valuations.units[0][good]),
          members.length + 1,
        );
      });
      expect(reached).toContain(share);
      tried++;
    }),
    { numRuns: 500 },
  );
  expect(tried).toBeGreaterThan(100);
});

test('prices rule out at once many groups that fail for one reason', () => {
  // Whoever joins, one pile has only three goods, and no three are worth more than 33.
  const others = [0, 1, 2, 3, 4, 5, 6, 7].map((other) => [0, 1, 2, 3].map((place) => 3 + 4 * other + place));
  const allocation = [[0, 1, 2], ...others];
  const row = allocation.flat().map((good) => (good < 3 ? 9 : 11));
  const { bracket, groups } = begin(
    { valuations: integerValuations(allocation.map(() => row)), allocation },
    'any',
    0n,
  );
  expect(bracket.high).toBe(42n);
  runOut(new GroupMarket(bracket, groups).price(bracket.high, new Meter()));
  expect(bracket.high).toBe(33n);
});
