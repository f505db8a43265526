import { cpus, loadavg } from 'node:os';
import type { LegacyHighs } from 'highs';
import { indices } from '../../src/engine';
import { sumOf } from '../../src/engine/model/sums';
import { stopwatch } from '../clock';
import type { BenchInstance } from '../instances';
import { poolings, type Pooling } from './enumeration';

/** Maximises the poorest pile, from `least` up. The k-th largest item may go only in the first k piles, which breaks symmetry. */
function programFor({ values, size }: Pooling, least: number, most: number): string {
  const ranked = values.toSorted((a, b) => Math.abs(b) - Math.abs(a));
  const choices = ranked.map((_, good) =>
    indices(Math.min(size, good + 1)).map((pile) => `x${good}_${pile}`),
  );
  const terms = (pile: number): string[] =>
    ranked.flatMap((value, good) =>
      good < pile ? [] : `${value < 0 ? '-' : '+'} ${Math.abs(value)} ${choices[good][pile]}`,
    );
  return [
    'Maximize\npoorest\nSubject To',
    ...choices.map((choice) => `${choice.join(' + ')} = 1`),
    ...indices(size).map((pile) => `${terms(pile).join(' ')} - poorest >= 0`),
    `Bounds\n${least} <= poorest <= ${most}\nGeneral\npoorest\nBinary`,
    ...choices.flat(),
    'End',
  ].join('\n');
}

/** No poorest pile passes the average, or the costliest chore. */
function ceilingOf({ values, size }: Pooling): number {
  return Math.min(Math.floor(sumOf(values) / size), ...values.filter((value) => value < 0));
}

/**
 * GMMS shares from one integer program for each group, highest ceiling first, skipping those whose ceiling cannot beat
 * the best so far. The shares are null if the budget ran out.
 */
export function solveShares(
  highs: LegacyHighs,
  { valuations, allocation }: BenchInstance,
  budget: number,
): { shares: number[] | null; programs: number; time: number } {
  const elapsed = stopwatch();
  const shares: number[] = [];
  let programs = 0;
  for (const [agent, row] of valuations.units.entries()) {
    const groups = poolings(row, allocation, agent)
      .map((pooling) => ({ pooling, ceiling: ceilingOf(pooling) }))
      .sort((a, b) => b.ceiling - a.ceiling);
    let best = allocation[agent].reduce((sum, good) => sum + Number(row[good]), 0);
    for (const { pooling, ceiling } of groups) {
      if (ceiling <= best) break;
      // HiGHS reads the clock on the wall, so on a busy machine it is given longer.
      const seconds = (Math.max(1, budget - elapsed()) / 1000) * Math.max(1, loadavg()[0] / cpus().length);
      const { Status, ObjectiveValue } = highs.solve(programFor(pooling, best + 1, ceiling), {
        mip_rel_gap: 0,
        time_limit: seconds,
      });
      programs++;
      if (Status === 'Time limit reached' || elapsed() > budget)
        return { shares: null, programs, time: elapsed() };
      if (Status === 'Optimal') best = Math.round(ObjectiveValue);
      else if (Status !== 'Infeasible') throw new Error(`HiGHS ended with "${Status}".`);
    }
    shares.push(best);
  }
  return { shares, programs, time: elapsed() };
}
