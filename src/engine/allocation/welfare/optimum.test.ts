import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { judgePareto } from '../../../notions/po/search';
import { anyAllocated, anyValuations } from '../../../testing/arbitraries';
import { allAllocations, bruteHolds } from '../../../testing/brute-force';
import { finish, Meter } from '../../anytime/anytime';
import { checkAllocation, fromOwners, indices, isComplete } from '../../model/allocation';
import { compare, multiply, ONE } from '../../model/rational';
import { bundleValue, fromUnits, integerValuations, toValuations } from '../../model/valuations';
import { estimateValues } from '../branching/context';
import { relax } from '../branching/relaxation';
import { branchAndBound } from './branch-and-bound';
import { initialAllocation } from './initial-allocation';
import { leximinOrder } from './leximin-order';
import { nashOrder } from './nash-order';
import { searchOptimum } from './optimum';
import { hasWelfareMultipliers } from './pareto-certificate';
import { paretoOrder } from './pareto-search';

const ownsOf = (valuations, allocation) =>
  allocation.map((bundle, agent) => fromUnits(valuations, agent, bundleValue(valuations, agent, bundle)));

/** Each gives a list of fractions, to be compared from the front. */
const DEFINITIONS = {
  nash: (owns) => {
    const positive = owns.filter(({ numerator }) => numerator > 0n);
    return [{ numerator: BigInt(positive.length), denominator: 1n }, positive.reduce(multiply, ONE)];
  },
  leximin: (owns) => owns.toSorted(compare),
};
const compareLists = (a, b) => a.map((each, place) => compare(each, b[place])).find((order) => order) ?? 0;

/** The complete search, with no local search beside it. */
function searchedFrom(valuations, makeObjective, allocation) {
  const [incumbent, objective, meter] = [
    { allocation, examined: 0 },
    makeObjective(valuations, allocation),
    new Meter(),
  ];
  finish(
    branchAndBound(
      finish(relax(finish(estimateValues(valuations, meter)), objective.targetValue)),
      objective,
      incumbent,
    ),
  );
  return incumbent.allocation;
}

/** Rows may have their own denominators, be copies of the first, or be mostly zeros. */
const anyAwkward = (agents, goods) =>
  fc
    .tuple(
      anyValuations(agents, goods),
      fc.array(fc.constantFrom(1n, 1n, 2n, 3n, 10n, 10n ** 20n + 1n), {
        minLength: agents,
        maxLength: agents,
      }),
      fc.constantFrom('plain', 'scaled', 'identical', 'scaled copies', 'sparse', 'twins'),
    )
    .map(([{ units, ...rest }, scales, kind]) => ({
      ...rest,
      units: units.map((row, agent) => {
        if (kind === 'sparse') return row.map((value) => (value % 3n === 1n ? value : 0n));
        if (kind === 'twins') return row.map((_, good) => row[good % 3]);
        return agent > 0 && (kind === 'identical' || kind === 'scaled copies') ? units[1] : row;
      }),
      scales: units.map((_, agent) => (kind.startsWith('scaled') ? scales[agent] : 1n)),
    }));
const anySmall = fc.oneof(anyAwkward(4, 6), anyAwkward(3, 8), anyAwkward(6, 4), anyAwkward(5, 5));

describe.each([
  ['nash', nashOrder],
  ['leximin', leximinOrder],
])('%s', (key, makeObjective) => {
  const rank = (valuations, allocation) => DEFINITIONS[key](ownsOf(valuations, allocation));

  test('agrees with enumeration, also when the complete search starts from the worst that it may', () => {
    fc.assert(
      fc.property(anySmall, (valuations) => {
        const served = (allocation) => DEFINITIONS.nash(ownsOf(valuations, allocation))[0].numerator;
        const all = [...allAllocations(valuations)].map((each) => ({ each, list: rank(valuations, each) }));
        const best = all.reduce((a, b) => (compareLists(b.list, a.list) > 0 ? b : a));
        const { allocation, proved } = finish(searchOptimum(valuations, makeObjective));
        expect(proved).toBe(true);
        checkAllocation(allocation, valuations.agentCount, valuations.goodCount);
        expect(isComplete(allocation, valuations.goodCount)).toBe(true);
        expect(rank(valuations, allocation)).toEqual(best.list);

        const most = served(best.each);
        const starts = all
          .filter(({ each, list }) => compareLists(list, best.list) < 0 && served(each) === most)
          .sort((a, b) => compareLists(a.list, b.list));
        // The runner-up makes the bounds as tight as they ever get.
        for (const { each } of starts.length > 0 ? [starts[0], starts.at(-1)] : []) {
          expect(rank(valuations, searchedFrom(valuations, makeObjective, each))).toEqual(best.list);
        }
      }),
      { numRuns: 400 },
    );
  });

  test('agrees with the plain dynamic program over subsets, at sizes where the search forks and remembers', () => {
    const bestOwns = (valuations) => {
      const sets = indices(2 ** valuations.goodCount);
      const worth = (agent) =>
        sets.map((set) =>
          fromUnits(
            valuations,
            agent,
            bundleValue(
              valuations,
              agent,
              indices(valuations.goodCount).filter((good) => set & (1 << good)),
            ),
          ),
        );
      let best = worth(0).map((own) => [own]);
      for (let agent = 1; agent < valuations.agentCount; agent++) {
        const [before, owns] = [best, worth(agent)];
        best = sets.map((set) => {
          let top = [...before[set], owns[0]];
          for (let part = set; part > 0; part = (part - 1) & set) {
            const other = [...before[set ^ part], owns[part]];
            if (compareLists(DEFINITIONS[key](other), DEFINITIONS[key](top)) > 0) top = other;
          }
          return top;
        });
      }
      return best.at(-1);
    };
    const anyLarger = anyAwkward(6, 8).filter(
      ({ agentCount, goodCount }) => agentCount >= 4 && goodCount >= 7,
    );
    fc.assert(
      fc.property(anyLarger, (valuations) => {
        const { allocation } = finish(searchOptimum(valuations, makeObjective));
        expect(rank(valuations, allocation)).toEqual(DEFINITIONS[key](bestOwns(valuations)));
      }),
      { numRuns: 25 },
    );
  });

  test('is Pareto optimal', () => {
    fc.assert(
      fc.property(anyAwkward(5, 10), (valuations) => {
        const { allocation } = finish(searchOptimum(valuations, makeObjective));
        expect(finish(judgePareto(valuations, allocation)).holds).toBe(true);
      }),
    );
  });

  test('the first deal serves as many agents as can be served', () => {
    // Only the last agent can do without the first good that she likes.
    const valuations = integerValuations(
      indices(6).map((agent) => indices(6).map((good) => (good <= agent ? 9 - good : 0))),
    );
    const context = finish(estimateValues(valuations, new Meter()));
    const relaxation = finish(relax(context, makeObjective(valuations, []).targetValue));
    expect(finish(initialAllocation(relaxation))).toEqual(indices(6).map((good) => [good]));
  });
});

test('nash is EF1', () => {
  fc.assert(
    fc.property(anyAwkward(5, 10), (valuations) =>
      bruteHolds('ef1', valuations, finish(searchOptimum(valuations, nashOrder)).allocation),
    ),
  );
});

test('leximin is GMMS when all agents have the same values', () => {
  fc.assert(
    fc.property(anyValuations(4, 8), ({ units }) => {
      const valuations = integerValuations(units.map(() => units[0]));
      return bruteHolds('gmms', valuations, finish(searchOptimum(valuations, leximinOrder)).allocation);
    }),
  );
});

test('leximin compares the values as typed, not each row’s whole units', () => {
  const valuations = toValuations({
    values: [
      ['0.1', '0.1', '0.1', '0.1'],
      ['1', '1', '1', '1'],
    ],
  });
  expect(finish(searchOptimum(valuations, leximinOrder)).allocation.map(({ length }) => length)).toEqual([
    3, 1,
  ]);
});

describe('Pareto optimality', () => {
  const dominates = (valuations, a, b) => {
    const gains = a.map(
      (bundle, agent) => bundleValue(valuations, agent, bundle) - bundleValue(valuations, agent, b[agent]),
    );
    return gains.every((gain) => gain >= 0n) && gains.some((gain) => gain > 0n);
  };
  const isOptimal = (valuations, allocation) =>
    ![...allAllocations(valuations)].some((other) => dominates(valuations, other, allocation));

  function expectVerdict(valuations, allocation) {
    const { holds, better } = finish(judgePareto(valuations, allocation));
    expect(holds).toBe(isOptimal(valuations, allocation));
    expect(better === null).toBe(holds);
    if (holds) return null;
    checkAllocation(better, valuations.agentCount, valuations.goodCount);
    expect(isComplete(better, valuations.goodCount)).toBe(true);
    expect(dominates(valuations, better, allocation)).toBe(true);
    return better;
  }

  test('a partial allocation is compared with all allocations of all the goods', () => {
    fc.assert(
      fc.property(
        anyAllocated({ maxAgents: 3, maxGoods: 6, partial: true }),
        ({ valuations, allocation }) => {
          expectVerdict(valuations, allocation);
        },
      ),
    );
  });

  test('agrees with enumeration at every improvement on the way to an optimum, as does each method alone', () => {
    const seen = { certified: 0, searched: 0 };
    fc.assert(
      fc.property(anySmall, fc.nat(), (valuations, code) => {
        const { agentCount, goodCount } = valuations;
        const owners = indices(goodCount).map((good) => Math.floor(code / agentCount ** good) % agentCount);
        for (let allocation = fromOwners(owners, agentCount), better; allocation; allocation = better) {
          better = expectVerdict(valuations, allocation);
          expect(searchedFrom(valuations, paretoOrder, allocation) === allocation).toBe(better === null);
          if (!better)
            seen[
              finish(hasWelfareMultipliers(valuations, allocation, new Meter())) ? 'certified' : 'searched'
            ]++;
        }
      }),
      { numRuns: 400 },
    );
    expect(Math.min(seen.certified, seen.searched)).toBeGreaterThan(10);
  });
});
