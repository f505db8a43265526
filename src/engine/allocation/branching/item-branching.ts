// Branch and bound over allocations, one item at a time and in whole numbers, for every setting.
//
// Needs positive multipliers, and a goal that only gets stricter.
// Ensures that when it ends, the goal has seen every allocation of the free items that it could accept.
// Sound because no agent can end above her reach, which counts every undecided item that would do her good; and because
// floors that are all met are also met in a weighted sum, to which no item adds more than its highest bid.

import type { Meter, Coroutine } from '../../anytime/anytime';
import { indices, type Allocation, type Bundle } from '../../model/allocation';
import { compareIntegers, magnitude } from '../../model/rational';
import { maskOf } from '../../model/subsets';
import { exactSumOf, exactSumOver, least } from '../../model/sums';
import { additiveBound, bundleValue, extraValue, sizeOf, type Valuations } from '../../model/valuations';

/** What a search wants of the agents who take part. Lists are by their seats. */
export interface Goal {
  /** The least that each must end with. Another list replaces it when the goal gets stricter. */
  readonly floors: readonly bigint[];
  /** Whether someone must also pass her floor. */
  readonly strict: boolean;
  /** By agent: the first with whom she could trade places. */
  readonly twins?: readonly number[];
  /** Whether the search may end. */
  readonly met: boolean;
  /** Whether utilities up to these, which meet the floors, could be accepted. */
  admits(reach: readonly bigint[]): boolean;
  /** Takes an allocation whose utilities it admitted. */
  accept(allocation: Allocation, owns: readonly bigint[]): Coroutine;
}

/** The free items go to these agents, on top of what everyone keeps. */
export interface Subproblem {
  readonly agents: readonly number[];
  readonly kept: Allocation;
  readonly free: Bundle;
}

export interface BranchingContext {
  readonly valuations: Valuations;
  readonly multipliers: readonly bigint[];
  readonly meter: Meter;
  readonly counter: { examined: number };
}

interface Lot {
  readonly item: number;
  readonly price: bigint;
  /** By seat: how far her bid is below the price. */
  readonly losses: readonly bigint[];
  /** The highest bidder first. */
  readonly seats: readonly number[];
  readonly size: bigint;
}

const MULTIPLIER_PRECISION = 2n ** 20n;

/** Whole multipliers under which every agent's row has about the same size. Any positive ones give a valid bound. */
export function* equalisingMultipliers(valuations: Valuations, meter: Meter): Coroutine<bigint[]> {
  const sizes: bigint[] = [];
  for (let agent = 0; agent < valuations.agentCount; agent++) {
    sizes.push(sizeOf(valuations, agent) || 1n);
    if (meter.spend(30 * valuations.goodCount)) yield;
  }
  const largest = sizes.reduce((a, b) => (b > a ? b : a));
  return sizes.map((size) => (MULTIPLIER_PRECISION * largest) / size);
}

function* lotsOf(
  { valuations, multipliers, meter }: BranchingContext,
  { agents, free }: Subproblem,
): Coroutine<Lot[]> {
  const rows = agents.map((agent) => additiveBound(valuations, agent));
  const lots: Lot[] = [];
  for (const item of free) {
    const bids = agents.map((agent, seat) => multipliers[agent] * rows[seat][item]);
    const seats = agents.map((_, seat) => seat).sort((a, b) => compareIntegers(bids[b], bids[a]));
    const price = bids[seats[0]];
    lots.push({
      item,
      price,
      losses: bids.map((bid) => price - bid),
      seats,
      size: exactSumOf(bids.map(magnitude)),
    });
    if (meter.spend(500 * agents.length)) yield;
  }
  return lots.sort((a, b) => compareIntegers(b.size, a.size));
}

export function* branchOnItems(context: BranchingContext, subproblem: Subproblem, goal: Goal): Coroutine {
  const { valuations, multipliers, meter, counter } = context;
  const { agents, kept, free } = subproblem;
  const { units } = valuations;
  const combined = valuations.combinations.length > 0;
  const lots = yield* lotsOf(context, subproblem);
  const bundles = kept.map((bundle) => [...bundle]);
  const reach: bigint[] = [];
  for (const agent of agents) {
    const helpful = free.filter((item) => combined || units[agent][item] > 0n);
    reach.push(bundleValue(valuations, agent, [...kept[agent], ...helpful]));
    if (meter.spend(50 * valuations.goodCount)) yield;
  }
  /** With combinations, by seat: the goods that she holds or could still get. */
  const open = agents.map((agent) => (combined ? maskOf(kept[agent]) | maskOf(free) : 0));

  const weighted = (amounts: readonly bigint[]): bigint =>
    exactSumOf(amounts.map((amount, seat) => amount * multipliers[agents[seat]]));
  const mostWelfare =
    exactSumOf(lots.map(({ price }) => price)) +
    weighted(agents.map((agent) => exactSumOver(additiveBound(valuations, agent), kept[agent])));
  const leastGain = goal.strict ? least(agents.map((agent) => multipliers[agent])) : 0n;
  let [floors, spare]: [readonly bigint[], bigint] = [[], 0n];

  /** What her reach falls by if the item goes to another. */
  function stakeIn(seat: number, item: number): bigint {
    const alone = units[agents[seat]][item];
    if (combined) return alone + extraValue(valuations, agents[seat], open[seat], 1 << item);
    return alone > 0n ? alone : 0n;
  }

  /** Of twins who hold nothing, only the first need be tried. */
  function hasIdleTwin(seats: readonly number[], rank: number): boolean {
    const [{ twins }, agent] = [goal, agents[seats[rank]]];
    if (!twins || bundles[agent].length > 0) return false;
    return seats
      .slice(0, rank)
      .some((seat) => twins[agents[seat]] === twins[agent] && bundles[agents[seat]].length === 0);
  }

  function* assign(place: number, lost: bigint): Coroutine {
    counter.examined++;
    if (meter.spend(300 + 150 * agents.length)) yield;
    if (place === lots.length)
      return yield* goal.accept(
        bundles.map((bundle) => [...bundle]),
        reach,
      );
    const { item, seats, losses } = lots[place];
    const bit = combined ? 1 << item : 0;
    const stakes = agents.map((_, seat) => stakeIn(seat, item));
    for (let seat = 0; seat < agents.length; seat++) {
      reach[seat] -= stakes[seat];
      open[seat] ^= bit;
    }
    for (let rank = 0; rank < seats.length && !goal.met; rank++) {
      const seat = seats[rank];
      if (floors !== goal.floors) spare = mostWelfare - weighted((floors = goal.floors)) - leastGain;
      if (lost + losses[seat] > spare) break;
      if (hasIdleTwin(seats, rank)) continue;
      const before = reach[seat];
      reach[seat] += combined ? stakes[seat] : units[agents[seat]][item];
      if (reach.every((most, each) => most >= floors[each]) && goal.admits(reach)) {
        bundles[agents[seat]].push(item);
        open[seat] ^= bit;
        yield* assign(place + 1, lost + losses[seat]);
        open[seat] ^= bit;
        bundles[agents[seat]].pop();
      }
      reach[seat] = before;
      meter.charge(30 * agents.length);
    }
    for (let seat = 0; seat < agents.length; seat++) {
      reach[seat] += stakes[seat];
      open[seat] ^= bit;
    }
  }

  if (lots.length > 0) yield* assign(0, 0n);
}

/** Every item is free, and every agent takes part. */
export function wholeProblem({ agentCount, goodCount }: Valuations): Subproblem {
  const agents = indices(agentCount);
  return { agents, kept: agents.map(() => []), free: indices(goodCount) };
}
