import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkFairness } from '../../../notions/check';
import { bruteMaximin, bruteSharesBySize } from '../../../testing/brute-force';
import { anyAlike, runOut, subsetsOf } from '../../../testing/splits';
import { finish, Meter } from '../../anytime/anytime';
import { compareIntegers, rational } from '../../model/rational';
import { integerValuations } from '../../model/valuations';
import { COVERING } from '../complete/pile-methods';
import { gmmsRatio } from '../gmms-ratio';
import { PACKING } from '../makespan/packing';
import { perspectivesOn } from '../problem/share';
import { startingShare } from '../problem/starting-share';
import { countingPrices } from './dual-bound';
import { GroupEnumeration } from './group-enumeration';
import { GroupLp } from './group-lp';
import { ShareBounds } from './share-bounds';

function begin({ valuations, allocation }, scope, floor: bigint) {
  const [perspective] = perspectivesOn(valuations, allocation, [0]);
  const bounds = new ShareBounds(
    perspective,
    startingShare(perspective, scope),
    floor,
    floor < 0n ? PACKING : COVERING,
  );
  return { bounds, groups: new GroupEnumeration(perspective, scope, bounds.scaled, bounds.target.amount) };
}

test.each([false, true])('a group that sets the share is never ruled out (with prices: %s)', (priced) => {
  let tried = 0;
  fc.assert(
    fc.property(anyAlike(5, 9), fc.constantFrom('any', 2, 3, 4), fc.boolean(), (instance, scope, tight) => {
      const { valuations, allocation } = instance;
      const bySize = bruteSharesBySize(valuations, allocation, 0);
      const share = scope === 'any' ? bySize.reduce((a, b) => (b > a ? b : a)) : bySize[scope - 1];
      if (!share) return;
      const { bounds, groups } = begin(instance, scope, tight ? share - 1n : 0n);
      if (bounds.cutoff >= share) return;
      if (priced) {
        const lp = new GroupLp(bounds, groups, bounds.high);
        groups.learn(countingPrices(bounds.scaled, lp.goods));
        runOut(lp.price(function* () {}, new Meter()));
      }
      expect(bounds.high).toBeGreaterThanOrEqual(share);

      const target = bounds.scaled.target(share);
      expect(groups.ceiling(0, target.demand)).toBe(target.demand);
      const reached = [
        ...groups.search(
          () => target,
          () => true,
        ),
      ]
        .filter(Boolean)
        .map((members) => {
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

test.each([1n, -1n])('branch and price ends at a group just if one reaches the target (sign %s)', (sign) => {
  let refuted = 0;
  fc.assert(
    fc.property(anyAlike(5, 9), fc.constantFrom('any', 2, 3), fc.boolean(), (drawn, scope, reachable) => {
      const { allocation } = drawn;
      const row = drawn.valuations.units[0].map((value) => sign * value);
      const valuations = integerValuations(allocation.map(() => row));
      const reach = (others: readonly number[]): bigint =>
        bruteMaximin(
          [0, ...others].flatMap((agent) => allocation[agent].map((good) => row[good])),
          others.length + 1,
        );
      const share = subsetsOf(allocation.slice(1))
        .filter((places) => scope === 'any' || places.length + 1 === scope)
        .map((places) => reach(places.map((place) => place + 1)))
        .sort(compareIntegers)
        .at(-1);
      if (!share) return;
      const { bounds, groups } = begin({ valuations, allocation }, scope, reachable ? share - 1n : share);
      if (!bounds.open || (reachable && bounds.cutoff >= share)) return;
      // Only the leaves count, so that no rounded solution spares the branching.
      function* solveGroup(members, slices) {
        if (slices < Infinity) return yield;
        if (reach(members.map(({ agent }) => agent)) > bounds.cutoff) bounds.target = { ...bounds.target };
      }
      const lp = new GroupLp(bounds, groups, bounds.target.amount);
      expect(runOut(lp.branch(solveGroup, new Meter()))).toBe(!reachable);
      if (!reachable) refuted++;
    }),
    { numRuns: 200 },
  );
  expect(refuted).toBeGreaterThan(15);
});

test('prices rule out at once many groups that fail for one reason', () => {
  // Whoever joins, one pile has only three goods, and no three are worth more than 33.
  const others = [0, 1, 2, 3, 4, 5, 6, 7].map((other) => [0, 1, 2, 3].map((place) => 3 + 4 * other + place));
  const allocation = [[0, 1, 2], ...others];
  const row = allocation.flat().map((good) => (good < 3 ? 9 : 11));
  const { bounds, groups } = begin(
    { valuations: integerValuations(allocation.map(() => row)), allocation },
    'any',
    0n,
  );
  expect(bounds.high).toBe(42n);
  const lp = new GroupLp(bounds, groups, bounds.high);
  groups.learn(countingPrices(bounds.scaled, lp.goods));
  expect(groups.ceiling(0, 42)).toBe(33);
  runOut(lp.price(function* () {}, new Meter()));
  expect(bounds.high).toBe(33n);
});

test('a hard group that is still open does not hide a better group with one bundle fewer', () => {
  const bundles = [
    [1417456, 620603, 1671592, 658923, 631406],
    [1178734, 364236, 574180, 1457695, 1425199],
    [1270102, 902409, 730672, 623010, 1473801],
    [1316845, 362470, 1472956, 1050816, 796907],
    [376393, 1612869, 1082522, 1237073, 691137],
    [619204, 1225324, 979241, 1563269, 612956],
    [1671592, 1612869, 1270102, 445432],
  ];
  // The first six bundles were cut from six piles of exactly 5,000,000, and no group averages more.
  const valuations = integerValuations(bundles.map(() => bundles.flat()));
  const allocation = bundles.map((bundle, agent) => bundle.map((_, place) => 5 * agent + place));
  expect(gmmsRatio(valuations, allocation)).toEqual(rational(4999980n, 5000000n));
  const { gmms } = finish(checkFairness(valuations, allocation, { notions: ['gmms'], agents: [0] }));
  expect(gmms.shares[0]).toMatchObject({ low: 5000000n, high: 5000000n, group: [0, 1, 2, 3, 4, 5] });
});
