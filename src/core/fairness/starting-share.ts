import { indices } from '../allocation';
import { compareIntegers } from '../rational';
import type { Groups } from './notion';
import type { Outlook } from './outlook';
import type { Share } from './verdict';

function sum(amounts: readonly bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}

/**
 * Bounds that need no search. The bundles as they stand are one partition, and no poorest pile passes the average of
 * the richest group.
 */
export function startingShare({ agent, row, allocation, worth, pool }: Outlook, groups: Groups): Share {
  const agents = indices(allocation.length);
  const poorestOf = (group: readonly number[]): number =>
    group.reduce((poorest, member) => (worth[member] < worth[poorest] ? member : poorest));
  if (groups === 'everyone') {
    const poorest = poorestOf(agents);
    const piles = worth.with(poorest, worth[poorest] + sum(pool.map((good) => row[good])));
    return {
      low: piles.reduce((least, pile) => (pile < least ? pile : least)),
      high: sum(piles) / BigInt(piles.length),
      group: agents,
      partition:
        pool.length === 0
          ? allocation
          : allocation.with(
              poorest,
              [...allocation[poorest], ...pool].sort((a, b) => a - b),
            ),
    };
  }
  const richest = agents
    .filter((other) => other !== agent && (groups !== 'any' || worth[other] > worth[agent]))
    .sort((a, b) => compareIntegers(worth[b], worth[a]));
  if (groups === 'any') {
    let [total, high] = [worth[agent], worth[agent]];
    richest.forEach((other, place) => {
      total += worth[other];
      const average = total / BigInt(place + 2);
      if (average > high) high = average;
    });
    return { low: worth[agent], high, group: [agent], partition: [allocation[agent]] };
  }
  const group = [agent, ...richest.slice(0, groups - 1)].sort((a, b) => a - b);
  return {
    low: worth[poorestOf(group)],
    high: sum(group.map((member) => worth[member])) / BigInt(group.length),
    group,
    partition: group.map((member) => allocation[member]),
  };
}
