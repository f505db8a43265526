// A Metropolis chain over allocations, with penalty weights that rise for agents whose shares were violated.
//
// Needs two agents or more.
// Ensures that each allocation it proposes has no fault that the energy can see.
// Sound because it only proposes, and the exact checker decides.

import type { Meter, Coroutine } from '../../anytime/anytime';
import { toOwners, type Allocation, type Bundle } from '../../model/allocation';
import { randomBelow, seededRandom, type Random } from '../../model/random';
import { sumOver } from '../../model/sums';
import { Energy, type ShareEstimator } from './energy';
import type { Violation } from './gmms-incumbent';

/** The chances that a step involves an agent at fault, and that the two bundles change hands as well. */
const FOCUS_CHANCE = 0.3;
const SWAP_CHANCE = 0.1;
/** What a violation adds to its agent's penalty weight, and the factor on that increase after each round. */
const PENALTY_STEP = 0.05;
const DECAY = 0.5;
const MAX_CACHED = 100_000;

/** How many goods each side gives, drawn evenly from this list. */
const EXCHANGES = [
  [0, 0],
  [0, 1],
  [1, 0],
  [1, 1],
  [1, 1],
  [1, 1],
  [1, 1],
  [1, 2],
  [2, 1],
  [2, 2],
];

/** Moves `count` random goods to the end of the bundle, and returns the index of the first. */
function drawGoods(bundle: number[], count: number, random: Random): number {
  const start = Math.max(0, bundle.length - count);
  for (let last = bundle.length - 1; last >= start; last--) {
    const place = randomBelow(random, last + 1);
    const good = bundle[place];
    bundle[place] = bundle[last];
    bundle[last] = good;
  }
  return start;
}

export class MetropolisChain {
  /** How many goods are not with their first owners. */
  moved: number;
  private readonly energy: Energy;
  private readonly random = seededRandom(1);
  private readonly origin: readonly number[];
  /** A random number for each good, from which an allocation gets its fingerprint. */
  private readonly hashKeys: readonly number[];
  /** The agent whose share each fingerprint violates. A mistaken match only makes the chain skip one allocation. */
  private readonly violatedAgents = new Map<number, number>();
  private penaltyWeight = 0;

  constructor(estimator: ShareEstimator, start: Allocation, origin: Allocation) {
    this.energy = new Energy(estimator, start);
    this.origin = toOwners(origin, origin.flat().length);
    this.moved = start.reduce((count, bundle, agent) => count + this.movedIn(agent, bundle), 0);
    this.hashKeys = this.origin.map(() => randomBelow(this.random, 2 ** 24));
  }

  get allocation(): Allocation {
    return this.energy.bundles.slice();
  }

  /** Roughly the nanoseconds that a step takes. */
  get effort(): number {
    return 300 + 10 * this.energy.bundles.length + 4 * this.origin.length;
  }

  /**
   * Measures the energy afresh, with envy at this weight and a little more after violations. Call it before the first
   * step.
   */
  *reweigh(penaltyWeight: number, meter: Meter): Coroutine {
    const { energy } = this;
    for (const [agent, bundle] of energy.bundles.entries()) {
      energy.penaltyWeights[agent] =
        penaltyWeight + (energy.penaltyWeights[agent] - this.penaltyWeight) * DECAY;
      energy.give(agent, bundle);
      if (meter.spend(4 * this.effort)) yield;
    }
    this.penaltyWeight = penaltyWeight;
  }

  /**
   * Tries one exchange between two agents. Each moved good adds `movePenalty` to the energy. Says whether it came to
   * an allocation that the exact checker should see.
   */
  step(temperature: number, movePenalty: number): boolean {
    const { energy, random } = this;
    const { bundles } = energy;
    let a = randomBelow(random, bundles.length);
    let b = a;
    if (energy.faults > 0 && random() < FOCUS_CHANCE) {
      // One of the two, or both.
      const { agent, other } = energy.randomFault(random);
      const choice = random();
      [a, b] = [choice < 0.5 ? other : agent, choice < 0.75 ? other : agent];
    }
    if (a === b) b = (a + 1 + randomBelow(random, bundles.length - 1)) % bundles.length;

    const [gives, takes] = EXCHANGES[randomBelow(random, EXCHANGES.length)];
    let [first, second] = [bundles[a].slice(), bundles[b].slice()];
    const given = first.splice(drawGoods(first, gives, random));
    first.push(...second.splice(drawGoods(second, takes, random)));
    second.push(...given);
    if (gives + takes === 0 || random() < SWAP_CHANCE) [first, second] = [second, first];

    const before = this.movedIn(a, bundles[a]) + this.movedIn(b, bundles[b]);
    const further = this.movedIn(a, first) + this.movedIn(b, second) - before;
    if (!energy.allows(a, first, b, second, -temperature * Math.log(1 - random()) - movePenalty * further))
      return false;
    energy.give(a, first);
    energy.give(b, second);
    this.moved += further;
    if (energy.faults > 0) return false;
    const violated = this.violatedAgents.get(this.fingerprint());
    if (violated !== undefined) this.penalise(violated);
    return violated === undefined;
  }

  /** Records that the current allocation violates this agent's share. */
  learn({ agent }: Violation): void {
    if (this.violatedAgents.size >= MAX_CACHED) this.violatedAgents.clear();
    this.violatedAgents.set(this.fingerprint(), agent);
    this.penalise(agent);
  }

  /** An agent who envies nobody has her share, so each violation makes her envy count for more. */
  private penalise(agent: number): void {
    this.energy.penaltyWeights[agent] += PENALTY_STEP;
    this.energy.give(agent, this.energy.bundles[agent]);
  }

  private movedIn(agent: number, bundle: Bundle): number {
    let count = 0;
    for (const good of bundle) if (this.origin[good] !== agent) count++;
    return count;
  }

  private fingerprint(): number {
    return this.energy.bundles.reduce(
      (hash, bundle) => (Math.imul(hash, 0x9e3779b1) + sumOver(this.hashKeys, bundle)) | 0,
      0,
    );
  }
}
