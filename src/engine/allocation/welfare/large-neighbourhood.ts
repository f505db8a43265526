import type { Meter, Work } from '../../anytime/work';
import { toOwners } from '../../model/allocation';
import { randomBelow, seededRandom, type Random } from '../../model/random';
import { sumOver } from '../../model/sums';
import { bundleValue, type Valuations } from '../../model/valuations';
import { estimateValues } from '../branching/estimates';
import { branchAndBound } from './branch-and-bound';
import type { Goal, Incumbent } from './objective';
import type { Guide } from './relaxation';

const MOST_TRADERS = 6;
const TRADED_GOODS = 12;
const SLICES_PER_TRADE = 20;

/** Near 1 or above if the agent has about as much use for the good as its owner. The noise varies the trades. */
function appeal(
  { estimates, multipliers }: Guide,
  agent: number,
  good: number,
  owner: number,
  random: Random,
): number {
  const bid = multipliers[agent] * estimates[agent][good];
  return bid === 0 ? 0 : (bid / (multipliers[owner] * estimates[owner][good])) * (1 + 0.3 * random());
}

/** A chain that starts with a needy agent, and in which each has an eye on a good of the next. */
function chooseTraders(guide: Guide, { allocation }: Incumbent, owners: number[], random: Random): number[] {
  const { estimates, multipliers, claim } = guide;
  const met = (agent: number): number =>
    sumOver(estimates[agent], allocation[agent]) / claim(agent, multipliers[agent]);
  let agent = randomBelow(random, allocation.length);
  for (let draws = allocation.length ** random(); draws > 2; draws--) {
    const other = randomBelow(random, allocation.length);
    if (met(other) < met(agent)) agent = other;
  }
  const traders = [agent];
  const size = Math.min(allocation.length - 1, 2 + randomBelow(random, MOST_TRADERS - 1));
  while (traders.length < Math.max(2, size)) {
    let [top, next] = [-1, -1];
    owners.forEach((owner, good) => {
      const wish = traders.includes(owner) ? -1 : appeal(guide, agent, good, owner, random);
      if (wish > top) [top, next] = [wish, owner];
    });
    if (next < 0) break;
    traders.push((agent = next));
  }
  return traders;
}

/**
 * Local search that never ends. A few agents put a dozen of their goods on the table, and the complete search shares
 * those out anew. What a trader keeps enters that small instance as one good that only she values.
 */
export function* trade<Score>(
  valuations: Valuations,
  guide: Guide,
  goal: Goal<Score>,
  incumbent: Incumbent,
  meter: Meter,
): Work {
  const random = seededRandom(1);
  for (;;) {
    const { allocation } = incumbent;
    const owners = toOwners(allocation, valuations.goodCount);
    const traders = chooseTraders(guide, incumbent, owners, random);
    if (meter.spend(20_000 + 40 * traders.length * owners.length)) yield;
    const table = traders
      .flatMap((owner) =>
        allocation[owner].map((good) => ({
          good,
          wish: Math.max(
            ...traders.map((agent) => (agent === owner ? 0 : appeal(guide, agent, good, owner, random))),
          ),
        })),
      )
      .sort((a, b) => b.wish - a.wish)
      .slice(0, TRADED_GOODS)
      .map(({ good }) => good);
    const kept = traders.map((agent) => allocation[agent].filter((good) => !table.includes(good)));
    const small: Valuations = {
      agentCount: traders.length,
      goodCount: table.length + traders.length,
      units: traders.map((agent, seat) => [
        ...table.map((good) => valuations.units[agent][good]),
        ...traders.map((other) => (other === agent ? bundleValue(valuations, agent, kept[seat]) : 0n)),
      ]),
      scales: traders.map((agent) => valuations.scales[agent]),
    };
    const start = traders.map((agent, seat) => [
      ...table.flatMap((good, place) => (owners[good] === agent ? [place] : [])),
      table.length + seat,
    ]);
    const deal = { allocation: start, examined: 1 };
    const estimates = yield* estimateValues(small, meter);
    const work = branchAndBound(
      small,
      { estimates, multipliers: traders.map((agent) => guide.multipliers[agent]) },
      goal(small, start),
      deal,
      meter,
    );
    for (let slice = 0; slice < SLICES_PER_TRADE && !work.next().done; slice++) yield;
    incumbent.examined += deal.examined;
    if (deal.allocation === start || incumbent.allocation !== allocation) continue;
    const traded = allocation.slice();
    traders.forEach((agent, seat) => {
      traded[agent] = [...kept[seat], ...deal.allocation[seat].flatMap((place) => table[place] ?? [])];
    });
    incumbent.allocation = traded;
  }
}
