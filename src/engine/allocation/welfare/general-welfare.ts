// Leximin and Pareto optimality for chores, mixed items and combinations: branch and bound over the items, beside a
// large-neighbourhood search that runs the same on a few agents and a few of their items.
//
// Needs no weights for leximin.
// Ensures that leximin ends with an optimum, and that the Pareto search ends with an improvement if there is one.
// Sound because every comparison is exact, and only the search over all the items may prove optimality.

import { Meter, type Anytime, type Coroutine } from '../../anytime/anytime';
import { byProgress, byStride, interleave, runFor } from '../../anytime/scheduler';
import { fromOwners, indices, isComplete, type Allocation } from '../../model/allocation';
import { randomBelow, seededRandom, type Random } from '../../model/random';
import { compare, floorDivide, type Rational } from '../../model/rational';
import { bundleValue, twinsOf, type Valuations } from '../../model/valuations';
import {
  cyclicAllocation,
  estimateValues,
  inOrder,
  reportProgress,
  type Incumbent,
  type SearchContext,
  type SearchProgress,
} from '../branching/context';
import {
  branchOnItems,
  equalisingMultipliers,
  wholeProblem,
  type BranchingContext,
  type Goal,
  type Subproblem,
} from '../branching/item-branching';
import { fitsTable, leximinByTable } from './leximin-table';

const MAX_FREED_AGENTS = 5;
const FREED_ITEMS = 12;
const SLICES_PER_MOVE = 20;
/** About 30 ms of search. */
const TABLE_DELAY = 900;

function sample(list: readonly number[], count: number, random: Random): number[] {
  const rest = [...list];
  return indices(Math.min(count, list.length)).flatMap(() =>
    rest.splice(randomBelow(random, rest.length), 1),
  );
}

function neighbourhoodOf(allocation: Allocation, random: Random): Subproblem {
  const agents = sample(indices(allocation.length), 2 + randomBelow(random, MAX_FREED_AGENTS - 1), random);
  const held = agents.flatMap((agent) => allocation[agent]);
  const free = sample(held, FREED_ITEMS, random);
  return { agents, free, fixed: allocation.map((bundle) => bundle.filter((item) => !free.includes(item))) };
}

/** `goalFor` says what some agents must achieve to improve on the incumbent as it then stands. */
function* improve(
  valuations: Valuations,
  incumbent: Incumbent,
  goalFor: (agents: readonly number[]) => Goal,
  meter: Meter,
): Coroutine {
  const whole = wholeProblem(valuations);
  const goal = goalFor(whole.agents);
  const multipliers = yield* equalisingMultipliers(valuations, meter);
  const context: BranchingContext = { valuations, multipliers, meter, counter: incumbent };
  function* local(): Coroutine {
    for (const random = seededRandom(1); !goal.met;) {
      const near = neighbourhoodOf(incumbent.allocation, random);
      yield* runFor(branchOnItems(context, near, goalFor(near.agents)), SLICES_PER_MOVE);
      if (meter.spend(10_000 + 100 * valuations.goodCount)) yield;
    }
  }
  const proof = branchOnItems(context, whole, goal);
  if (!isComplete(incumbent.allocation, valuations.goodCount)) return yield* proof;
  yield* interleave(byProgress(proof, local(), () => incumbent.allocation));
}

const utilitiesIn = (valuations: Valuations, allocation: Allocation, agents: readonly number[]): bigint[] =>
  agents.map((agent) => bundleValue(valuations, agent, allocation[agent]));

/** An allocation of all the items that is as good for all and better for one, or null if there is none. */
export function* searchParetoImprovement(
  valuations: Valuations,
  start: Allocation,
  meter: Meter,
): Coroutine<Allocation | null> {
  const incumbent: Incumbent = { allocation: start, examined: 0 };
  function goalFor(agents: readonly number[]): Goal {
    const floors = utilitiesIn(valuations, start, agents);
    return {
      floors,
      strict: true,
      get met() {
        return incumbent.allocation !== start;
      },
      admits: (upperBounds) => upperBounds.some((upperBound, slot) => upperBound > floors[slot]),
      *accept(allocation) {
        incumbent.allocation = allocation;
        yield;
      },
    };
  }
  yield* improve(valuations, incumbent, goalFor, meter);
  return incumbent.allocation === start ? null : inOrder(incumbent.allocation);
}

function isLexGreater(a: readonly Rational[], b: readonly Rational[]): boolean {
  const place = a.findIndex((each, at) => compare(each, b[at]) !== 0);
  return place >= 0 && compare(a[place], b[place]) > 0;
}

function leximinGoal(
  valuations: Valuations,
  incumbent: Incumbent,
  agents: readonly number[],
  twins: readonly number[],
): Goal {
  const { scales } = valuations;
  const leastFirst = (among: readonly number[], utilities: readonly bigint[]): Rational[] =>
    utilities.map((numerator, slot) => ({ numerator, denominator: scales[among[slot]] })).sort(compare);
  const sortedIn = (allocation: Allocation, among: readonly number[]): Rational[] =>
    leastFirst(among, utilitiesIn(valuations, allocation, among));
  function measure(allocation: Allocation): { allocation: Allocation; levels: Rational[]; floors: bigint[] } {
    const levels = sortedIn(allocation, agents);
    const [{ numerator, denominator }] = levels;
    const floors = agents.map((agent) => -floorDivide(-numerator * scales[agent], denominator));
    return { allocation, levels, floors };
  }
  let known = measure(incumbent.allocation);
  const currentBest = (): typeof known =>
    known.allocation === incumbent.allocation ? known : (known = measure(incumbent.allocation));
  return {
    get floors() {
      return currentBest().floors;
    },
    strict: false,
    twins,
    met: false,
    admits: (upperBounds) => isLexGreater(leastFirst(agents, upperBounds), currentBest().levels),
    *accept(allocation) {
      // The other agents' bundles may have changed since this search began.
      const everyone = indices(valuations.agentCount);
      if (isLexGreater(sortedIn(allocation, everyone), sortedIn(incumbent.allocation, everyone)))
        incumbent.allocation = allocation;
      yield;
    },
  };
}

/** The largest item first, each goes to the poorest who wants it, or else to whoever it leaves best off. */
function* greedyAllocation({ estimates, meter }: SearchContext): Coroutine<Allocation> {
  const [agents, items] = [indices(estimates.length), indices(estimates[0].length)];
  const sizes = items.map((item) => estimates.reduce((sum, row) => sum + Math.abs(row[item]), 0));
  const [utilities, owners] = [agents.map(() => 0), items.map(() => 0)];
  for (const item of items.sort((a, b) => sizes[b] - sizes[a])) {
    const after = (agent: number): number => utilities[agent] + estimates[agent][item];
    const willing = agents.filter((agent) => estimates[agent][item] > 0);
    const owner =
      willing.length > 0
        ? willing.reduce((a, b) => (utilities[b] < utilities[a] ? b : a))
        : agents.reduce((a, b) => (after(b) > after(a) ? b : a));
    utilities[owner] = after(owner);
    owners[item] = owner;
    if (meter.spend(40 * agents.length)) yield;
  }
  return fromOwners(owners, agents.length);
}

export function searchGeneralLeximin(valuations: Valuations): Anytime<SearchProgress> {
  const incumbent: Incumbent = { allocation: cyclicAllocation(valuations), examined: 1 };
  function* optimise(): Coroutine {
    const meter = new Meter();
    incumbent.allocation = yield* greedyAllocation(yield* estimateValues(valuations, meter));
    // The same units on another scale are other utilities.
    const { scales } = valuations;
    const twins = twinsOf(valuations).map((twin, agent) => (scales[twin] === scales[agent] ? twin : agent));
    const goalFor = (agents: readonly number[]): Goal => leximinGoal(valuations, incumbent, agents, twins);
    const search = improve(valuations, incumbent, goalFor, meter);
    if (!fitsTable(valuations)) return yield* search;
    function* tabulate(): Coroutine {
      incumbent.allocation = yield* leximinByTable(valuations, incumbent.allocation, meter);
    }
    // The table has the better worst case, but the search often ends first, and its finds make the table sparser.
    const searches = [
      { work: search, stride: 3, pass: 0 },
      { work: tabulate(), stride: 1, pass: TABLE_DELAY },
    ];
    yield* interleave(byStride(searches, () => true));
  }
  return reportProgress(optimise(), incumbent);
}
