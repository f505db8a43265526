import type { Meter, Work } from '../../anytime/work';
import { toOwners, type Allocation, type Bundle } from '../../model/allocation';
import { randomBelow, seededRandom, type Random } from '../../model/random';
import { sumOver } from '../../model/sums';
import type { Estimates } from '../branching/estimates';
import { Unrest } from './energy';
import type { Objection } from './gmms-incumbent';

/** The chances that a step involves an agent at fault, and that the two bundles change hands as well. */
const AIMED = 0.3;
const FLIP = 0.1;
/** What an objection adds to the objector's temper, and the part of that which outlasts a round. */
const BUMP = 0.05;
const DECAY = 0.5;
const MOST_REMEMBERED = 100_000;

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

/** Takes so many goods at random to the end of the bundle, and says where they start. */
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

/** A random walk over allocations that prefers less unrest, and learns from the objections that it meets. */
export class Walk {
  /** How many goods are away from home. */
  moved: number;
  private readonly unrest: Unrest;
  private readonly random = seededRandom(1);
  private readonly home: readonly number[];
  /** A random number for each good, from which an allocation gets its fingerprint. */
  private readonly marks: readonly number[];
  /** Who objected to each fingerprint. A mistaken match only makes the walk pass one allocation by. */
  private readonly objectors = new Map<number, number>();
  private temper = 0;

  constructor(estimates: Estimates, start: Allocation, home: Allocation) {
    this.unrest = new Unrest(estimates, start);
    this.home = toOwners(home, estimates[0].length);
    this.moved = start.reduce((count, bundle, agent) => count + this.strays(agent, bundle), 0);
    this.marks = this.home.map(() => randomBelow(this.random, 2 ** 24));
  }

  get allocation(): Allocation {
    return this.unrest.bundles.slice();
  }

  get faults(): number {
    return this.unrest.faults;
  }

  /** Roughly the nanoseconds that a step takes. */
  get effort(): number {
    return 300 + 10 * this.unrest.bundles.length + 4 * this.home.length;
  }

  /** Measures the unrest afresh, with envy counting for `temper` and a little more for past objectors. Call it before the first step. */
  *settle(floors: readonly number[], temper: number, meter: Meter): Work {
    const { unrest } = this;
    for (const [agent, bundle] of unrest.bundles.entries()) {
      unrest.tempers[agent] = temper + (unrest.tempers[agent] - this.temper) * DECAY;
      unrest.floors[agent] = floors[agent] ?? 0;
      unrest.give(agent, bundle);
      if (meter.spend(4 * this.effort)) yield;
    }
    this.temper = temper;
  }

  /**
   * Tries one exchange between two agents, by the rule of Metropolis. Each good away from home adds `pull` to the
   * unrest. Says whether it came to an allocation that the exact checker should see.
   */
  step(heat: number, pull: number): boolean {
    const { unrest, random } = this;
    const { bundles } = unrest;
    let a = randomBelow(random, bundles.length);
    let b = a;
    if (unrest.faults > 0 && random() < AIMED) {
      // One of the two, or both.
      const [pair, choice] = [unrest.someFault(random), random()];
      [a, b] = [pair[choice < 0.5 ? 1 : 0], pair[choice < 0.75 ? 1 : 0]];
    }
    if (a === b) b = (a + 1 + randomBelow(random, bundles.length - 1)) % bundles.length;

    const [gives, takes] = EXCHANGES[randomBelow(random, EXCHANGES.length)];
    let [first, second] = [bundles[a].slice(), bundles[b].slice()];
    const given = first.splice(drawGoods(first, gives, random));
    first.push(...second.splice(drawGoods(second, takes, random)));
    second.push(...given);
    if (gives + takes === 0 || random() < FLIP) [first, second] = [second, first];

    const further =
      this.strays(a, first) +
      this.strays(b, second) -
      this.strays(a, bundles[a]) -
      this.strays(b, bundles[b]);
    if (!unrest.allows(a, first, b, second, -heat * Math.log(1 - random()) - pull * further)) return false;
    unrest.give(a, first);
    unrest.give(b, second);
    this.moved += further;
    if (unrest.faults > 0) return false;
    const objector = this.objectors.get(this.fingerprint());
    if (objector !== undefined) this.provoke(objector);
    return objector === undefined;
  }

  /** Takes in an objection to the allocation as it stands. */
  hear({ agent }: Objection): void {
    if (this.objectors.size >= MOST_REMEMBERED) this.objectors.clear();
    this.objectors.set(this.fingerprint(), agent);
    this.provoke(agent);
  }

  /** An agent who envies nobody cannot object, so each objection makes her envy count for more. */
  private provoke(agent: number): void {
    this.unrest.tempers[agent] += BUMP;
    this.unrest.give(agent, this.unrest.bundles[agent]);
  }

  private strays(agent: number, bundle: Bundle): number {
    let count = 0;
    for (const good of bundle) if (this.home[good] !== agent) count++;
    return count;
  }

  private fingerprint(): number {
    return this.unrest.bundles.reduce(
      (hash, bundle) => (Math.imul(hash, 0x9e3779b1) + sumOver(this.marks, bundle)) | 0,
      0,
    );
  }
}
