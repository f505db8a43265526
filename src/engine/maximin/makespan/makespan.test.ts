import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyAlike, anyRow, hiddenPartition, runOut } from '../../../testing/splits';
import { finish, Meter } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import { seededRandom } from '../../model/random';
import { exactSumOf, exactSumOver, least } from '../../model/sums';
import { generateColumns } from '../bounds/configuration-lp';
import { binCompletion } from '../complete/bin-completion';
import { bisect } from '../complete/bisection';
import { limitByCounting } from '../complete/pile-methods';
import { GroupEnumeration } from '../groups/group-enumeration';
import { GroupLp } from '../groups/group-lp';
import { ShareBounds } from '../groups/share-bounds';
import { lpt } from '../heuristics/lpt';
import { Partitioning } from '../problem/partitioning';
import { startingShare } from '../problem/starting-share';
import { narrowShare, searchMaximinShare } from '../share-search';
import { makespanBound } from './makespan-bounds';
import { PACKING } from './packing';

const negated = (costs: readonly bigint[]) => costs.map((cost) => -cost);
const sorted = (piles) => piles.flat().sort((a, b) => a - b);

/** The least makespan, over every partition but those that are already no better than the best. */
function bruteMakespan(costs: readonly bigint[], pileCount: number): bigint {
  const loads = indices(pileCount).map(() => 0n);
  let best = exactSumOf(costs);
  const place = (chore: number, used: number, makespan: bigint) => {
    if (makespan >= best) return;
    if (chore === costs.length) best = makespan;
    else
      for (let pile = 0; pile <= used && pile < pileCount; pile++) {
        loads[pile] += costs[chore];
        place(chore + 1, Math.max(used, pile + 1), loads[pile] > makespan ? loads[pile] : makespan);
        loads[pile] -= costs[chore];
      }
  };
  place(0, 0, 0n);
  return best;
}

/** The first agent's share in costs, over every group of the scope. */
function bruteShare(costs: readonly bigint[], allocation, scope): bigint {
  const groups = indices(2 ** (allocation.length - 1))
    .map((mask) => allocation.filter((_, agent) => (2 * mask + 1) & (1 << agent)))
    .filter(({ length }) => scope === 'any' || length === (scope === 'everyone' ? allocation.length : scope));
  const costsOf = (bundles) => bundles.flat().map((chore) => costs[chore]);
  return least(groups.map((bundles) => bruteMakespan(costsOf(bundles), bundles.length)));
}

/** The first agent's query, from the weakest sound bounds, so that the search has all the work to do. */
function begin(costs: readonly bigint[], allocation, scope, ceiling = exactSumOf(costs)) {
  const row = negated(costs);
  const worth = allocation.map((bundle) => exactSumOver(row, bundle));
  const group = indices(scope === 'any' ? 1 : scope === 'everyone' ? allocation.length : scope);
  const partition = allocation.slice(0, group.length);
  const perspective = { agent: 0, row, allocation, worth, pool: [] };
  const start = { low: least(worth.slice(0, group.length)), high: 0n, group, partition };
  return { query: { perspective, scope, floor: -ceiling }, start };
}

function expectEvidence({ low, group, partition }, costs, allocation) {
  expect(partition).toHaveLength(group.length);
  expect(sorted(partition)).toEqual(sorted(group.map((member) => allocation[member])));
  expect(least(partition.map((pile) => -exactSumOver(costs, pile)))).toBe(low);
}

describe('least makespan', () => {
  const problems = fc
    .tuple(anyRow(6, 11), fc.integer({ min: 2, max: 5 }))
    .filter(([costs, pileCount]) => costs.filter((cost) => cost > 0n).length > pileCount);

  function problemOf(costs: readonly bigint[], pileCount: number): Partitioning {
    const low = -exactSumOf(costs) - 1n;
    const scaled = PACKING.scale(negated(costs), low, 0n);
    return new Partitioning(scaled, new Meter(), scaled.ranked(indices(costs.length)), pileCount, low, 0n);
  }

  test.each([
    ['bin completion', (problem) => binCompletion(problem, PACKING)],
    ['bisection and exact cover', (problem) => bisect(problem, seededRandom(1), PACKING)],
  ])('%s alone agrees with brute force', (_, solve) => {
    fc.assert(
      fc.property(problems, ([costs, pileCount]) => {
        const problem = problemOf(costs, pileCount);
        runOut(solve(problem));
        const share = -bruteMakespan(costs, pileCount);
        expect([problem.low, problem.high]).toEqual([share, share]);
      }),
      { numRuns: 250 },
    );
  });

  test('no bound passes it, and the LP often beats the others', () => {
    let tighter = 0;
    fc.assert(
      fc.property(problems, ([costs, pileCount]) => {
        const problem = problemOf(costs, pileCount);
        const share = -bruteMakespan(costs, pileCount);
        problem.raise(share - 1n);
        limitByCounting(problem, PACKING);
        const { high } = problem;
        runOut(generateColumns(problem, PACKING, high, new Meter()));
        expect(problem.high).toBeGreaterThanOrEqual(share);
        if (problem.high < high) tighter++;
      }),
      { numRuns: 150 },
    );
    expect(tighter).toBeGreaterThan(15);
  });

  test('the LP converges where the least chores are worth no price', () => {
    const costs = `965 950 946 927 908 889 864 841 814 793 781 780 779 770 756 751 729 728 689 670 625 617 614 593 582
      575 560 472 446 444 384 322 310 258 250 246 165 154 129 102 102 99 94 94 88 79 60 49 21 1`;
    const problem = problemOf(costs.split(/\s+/).map(BigInt), 15);
    problem.raise(-1660n);
    limitByCounting(problem, PACKING);
    expect(problem.high).toBe(-1658n);
    runOut(generateColumns(problem, PACKING, problem.high, new Meter()));
    expect(problem.high).toBe(-1659n);
  });

  test('counting sees that some pile has three of seven chores', () => {
    expect(makespanBound(new Float64Array(7).fill(-10), indices(7), 3)).toBe(30);
  });

  test('LPT gives each chore to the least loaded pile', () => {
    expect(lpt(problemOf([5n, 4n, 3n, 2n], 2))).toEqual([
      [0, 3],
      [1, 2],
    ]);
  });
});

describe('shares of chores', () => {
  const queries = fc
    .tuple(anyAlike(6, 10), fc.constantFrom('any', 'any', 'everyone', 2, 3, 4))
    .filter(([{ allocation }, scope]) => !(scope > allocation.length))
    .map(([{ valuations, allocation }, scope]) => ({ costs: valuations.units[0], allocation, scope }));

  test('agree with brute force over all groups, with a partition as evidence', () => {
    fc.assert(
      fc.property(queries, ({ costs, allocation, scope }) => {
        const { query, start } = begin(costs, allocation, scope);
        const found = finish(narrowShare(query, start));
        const share = -bruteShare(costs, allocation, scope);
        expect([found.low, found.high]).toEqual([share, share]);
        expectEvidence(found, costs, allocation);
      }),
      { numRuns: 800 },
    );
  });

  test('lie within their starting bounds', () => {
    fc.assert(
      fc.property(queries, ({ costs, allocation, scope }) => {
        const start = startingShare(begin(costs, allocation, scope).query.perspective, scope);
        expect(start.high).toBeGreaterThanOrEqual(-bruteShare(costs, allocation, scope));
        expectEvidence(start, costs, allocation);
      }),
      { numRuns: 300 },
    );
  });

  test('a verdict is decided on either side of the share', () => {
    fc.assert(
      fc.property(queries, ({ costs, allocation, scope }) => {
        const share = bruteShare(costs, allocation, scope);
        const ask = (ceiling: bigint) => {
          const { query, start } = begin(costs, allocation, scope, ceiling);
          return finish(narrowShare(query, start));
        };
        expect(ask(share).high).toBe(-share);
        expect(ask(share + 1n).low).toBe(-share);
      }),
      { numRuns: 200 },
    );
  });

  test('prices never rule out the group that sets the share', () => {
    let tried = 0;
    fc.assert(
      fc.property(queries, ({ costs, allocation, scope }) => {
        const share = bruteShare(costs, allocation, scope);
        const { query, start } = begin(costs, allocation, scope, share + 1n);
        if (start.low >= -share) return;
        const bounds = new ShareBounds(query.perspective, start, query.floor, PACKING);
        const groups = new GroupEnumeration(query.perspective, scope, bounds.scaled, -share);
        runOut(new GroupLp(bounds, groups, bounds.high).price(function* () {}, new Meter()));
        expect(bounds.high).toBeGreaterThanOrEqual(-share);
        const { demand } = bounds.target;
        expect(groups.ceiling(demand - 1, demand)).toBe(demand);
        tried++;
      }),
      { numRuns: 250 },
    );
    expect(tried).toBeGreaterThan(80);
  });

  test.each(['any', 20])('2^39 groups that fail for one reason are not listed (scope %s)', (scope) => {
    // Whoever joins, some pile has four chores, and no four cost less than her own.
    const allocation = indices(40).map((agent) =>
      agent === 0 ? [0, 1, 2, 3] : [1, 2, 3].map((place) => 3 * agent + place),
    );
    const costs = allocation.flat().map((chore) => BigInt(chore < 4 ? 1000 : 1100 + ((chore * 37) % 90)));
    const { query, start } = begin(costs, allocation, scope);
    const work = narrowShare(query, start);
    let next = work.next();
    for (let slice = 0; slice < 3000 && !next.done; slice++) next = work.next();
    expect(next.value).toMatchObject({ low: -4000n, high: -4000n });
  });

  test('near multiples of one amount have the share of brute force', () => {
    for (const seed of indices(6)) {
      const random = seededRandom(seed);
      const draw = (limit: number) => BigInt(Math.floor(limit * random()));
      const costs = indices(15).map(() => (draw(12) * 10n ** 17n) / 7n + draw(50));
      const { query, start } = begin(costs, [indices(15), []], 'everyone');
      const share = -bruteMakespan(costs, 2);
      expect(finish(narrowShare(query, start))).toMatchObject({ low: share, high: share });
    }
  });
});

// Past the reach of brute force, a row cut from equal piles has a known share: the cost of one pile.
describe.each([
  ['bin completion alone', 4, 13, 17],
  ['short piles: the configuration LP and exact cover', 12, 33, 17],
  ['columns by halves', 3, 24, 17],
  ['more chores than can be listed', 14, 62, 3],
  ['repartitioning, with no bisection', 7, 63, 3],
  ['Karmarkar–Karp', 3, 45, 7],
  ['Wagner’s k-tree', 2, 110, 7],
])('%s: %i piles of %i chores', (_, pileCount, choreCount, mostDigitsFound) => {
  test.each([3, 7, 17])('the bounds keep the hidden piles between them (%i digits)', (digits) => {
    const random = seededRandom(digits, choreCount);
    const { row: costs, pile } = hiddenPartition(
      pileCount,
      choreCount,
      digits,
      random,
      digits > 7 ? 10n : 1n,
    );
    const allocation = indices(pileCount).map((agent) => (agent === 0 ? indices(choreCount) : []));
    const work = searchMaximinShare(negated(costs), pileCount);
    let share;
    for (let slice = 0, done = false; slice < 600 && !done; slice++) {
      const next = work.next();
      done = next.done;
      if (next.value === share) continue;
      share = next.value;
      expect(share.high).toBeGreaterThanOrEqual(-pile);
      expectEvidence(share, costs, allocation);
    }
    expect(share.high).toBe(-pile);
    if (digits <= mostDigitsFound) expect(share.low).toBe(-pile);
  });
});
