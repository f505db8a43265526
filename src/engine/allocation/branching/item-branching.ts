// Branch and bound over allocations, one item at a time and in whole numbers, for every setting.
//
// Needs positive multipliers, and a goal that only gets stricter.
// Ensures that when it ends, the goal has seen every allocation of the free items that it could accept.
// Sound because an agent's upper bound counts every undecided item that she values above 0; and because meeting every
// floor needs Σ multiplier × utility ≥ Σ multiplier × floor, where an item adds at most its highest weighted value.

import type { Coroutine, Meter } from '../../anytime/anytime';
import { indices, maskOf, type Allocation, type Bundle } from '../../model/allocation';
import { compareIntegers, magnitude } from '../../model/rational';
import { exactSumOf, exactSumOver, least } from '../../model/sums';
import { additiveBound, bundleValue, extraValue, sizeOf, type Valuations } from '../../model/valuations';

/** What the subproblem's agents must achieve. A slot is an index into `Subproblem.agents`. */
export interface Goal {
  /** By slot: her minimum utility. Another list replaces it when the goal gets stricter. */
  readonly floors: readonly bigint[];
  /** Whether someone must also pass her floor. */
  readonly strict: boolean;
  /** By agent: the first agent who is interchangeable with her. */
  readonly twins?: readonly number[];
  /** Whether the search may end. */
  readonly met: boolean;
  /** Whether utilities up to these, which meet the floors, could be accepted. */
  admits(upperBounds: readonly bigint[]): boolean;
  /** Takes an allocation whose utilities it admitted. */
  accept(allocation: Allocation, utilities: readonly bigint[]): Coroutine;
}

/** The `free` items go to these agents, and the `fixed` ones stay with their holders. */
export interface Subproblem {
  readonly agents: readonly number[];
  readonly fixed: Allocation;
  readonly free: Bundle;
}

export interface BranchingContext {
  readonly valuations: Valuations;
  readonly multipliers: readonly bigint[];
  readonly meter: Meter;
  readonly counter: { examined: number };
}

interface PricedItem {
  readonly item: number;
  /** The maximum over the agents of multiplier × value. */
  readonly price: bigint;
  /** By slot: price − multiplier × value. */
  readonly losses: readonly bigint[];
  /** By rising loss. */
  readonly slots: readonly number[];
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

function* priceItems(
  { valuations, multipliers, meter }: BranchingContext,
  { agents, free }: Subproblem,
): Coroutine<PricedItem[]> {
  const rows = agents.map((agent) => additiveBound(valuations, agent));
  const items: PricedItem[] = [];
  for (const item of free) {
    const values = agents.map((agent, slot) => multipliers[agent] * rows[slot][item]);
    const slots = agents.map((_, slot) => slot).sort((a, b) => compareIntegers(values[b], values[a]));
    const price = values[slots[0]];
    const losses = values.map((value) => price - value);
    items.push({ item, price, losses, slots, size: exactSumOf(values.map(magnitude)) });
    if (meter.spend(500 * agents.length)) yield;
  }
  return items.sort((a, b) => compareIntegers(b.size, a.size));
}

export function* branchOnItems(context: BranchingContext, subproblem: Subproblem, goal: Goal): Coroutine {
  const { valuations, multipliers, meter, counter } = context;
  const { agents, fixed, free } = subproblem;
  const { units } = valuations;
  const combined = valuations.combinations.length > 0;
  const items = yield* priceItems(context, subproblem);
  const bundles = fixed.map((bundle) => [...bundle]);
  const upperBounds: bigint[] = [];
  for (const agent of agents) {
    const helpful = free.filter((item) => combined || units[agent][item] > 0n);
    upperBounds.push(bundleValue(valuations, agent, [...fixed[agent], ...helpful]));
    if (meter.spend(50 * valuations.goodCount)) yield;
  }
  /** With combinations, by slot: the goods that she holds or could still get. */
  const open = agents.map((agent) => (combined ? maskOf(fixed[agent]) | maskOf(free) : 0));

  const weighted = (amounts: readonly bigint[]): bigint =>
    exactSumOf(amounts.map((amount, slot) => amount * multipliers[agents[slot]]));
  const maxWelfare =
    exactSumOf(items.map(({ price }) => price)) +
    weighted(agents.map((agent) => exactSumOver(additiveBound(valuations, agent), fixed[agent])));
  const minGain = goal.strict ? least(agents.map((agent) => multipliers[agent])) : 0n;
  let [floors, slack]: [readonly bigint[], bigint] = [[], 0n];

  /** What her upper bound falls by if the item goes to another. */
  function marginalValue(slot: number, item: number): bigint {
    const alone = units[agents[slot]][item];
    if (combined) return alone + extraValue(valuations, agents[slot], open[slot], 1 << item);
    return alone > 0n ? alone : 0n;
  }

  /** Of twins who hold nothing, only the first need be tried. */
  function hasEmptyTwin(slots: readonly number[], rank: number): boolean {
    const [{ twins }, agent] = [goal, agents[slots[rank]]];
    if (!twins || bundles[agent].length > 0) return false;
    return slots
      .slice(0, rank)
      .some((slot) => twins[agents[slot]] === twins[agent] && bundles[agents[slot]].length === 0);
  }

  function* assign(place: number, lost: bigint): Coroutine {
    counter.examined++;
    if (meter.spend(300 + 150 * agents.length)) yield;
    if (place === items.length)
      return yield* goal.accept(
        bundles.map((bundle) => [...bundle]),
        upperBounds,
      );
    const { item, slots, losses } = items[place];
    const bit = combined ? 1 << item : 0;
    const marginals = agents.map((_, slot) => marginalValue(slot, item));
    for (let slot = 0; slot < agents.length; slot++) {
      upperBounds[slot] -= marginals[slot];
      open[slot] ^= bit;
    }
    for (let rank = 0; rank < slots.length && !goal.met; rank++) {
      const slot = slots[rank];
      if (floors !== goal.floors) slack = maxWelfare - weighted((floors = goal.floors)) - minGain;
      if (lost + losses[slot] > slack) break;
      if (hasEmptyTwin(slots, rank)) continue;
      const before = upperBounds[slot];
      upperBounds[slot] += combined ? marginals[slot] : units[agents[slot]][item];
      if (upperBounds.every((upperBound, each) => upperBound >= floors[each]) && goal.admits(upperBounds)) {
        bundles[agents[slot]].push(item);
        open[slot] ^= bit;
        yield* assign(place + 1, lost + losses[slot]);
        open[slot] ^= bit;
        bundles[agents[slot]].pop();
      }
      upperBounds[slot] = before;
      meter.charge(30 * agents.length);
    }
    for (let slot = 0; slot < agents.length; slot++) {
      upperBounds[slot] += marginals[slot];
      open[slot] ^= bit;
    }
  }

  if (items.length > 0) yield* assign(0, 0n);
}

/** Every item is free, and every agent takes part. */
export function wholeProblem({ agentCount, goodCount }: Valuations): Subproblem {
  const agents = indices(agentCount);
  return { agents, fixed: agents.map(() => []), free: indices(goodCount) };
}
