import assert from 'node:assert';
import loadHighs from 'highs';
import { finish, indices } from '../../src/engine';
import { checkFairness } from '../../src/notions';
import { timed } from '../clock';
import type { BenchInstance } from '../instances';
import { formatTime, median, printTable } from '../report';
import { enumerateShares } from './enumeration';
import { solveShares } from './highs';

const BUDGET = 60_000;

/** The next size up has 10^15 partitions for each agent. */
const MAX_ENUMERATED = 11;

function ownShares({ valuations, allocation }: BenchInstance): number[] | undefined {
  const { gmms } = finish(checkFairness(valuations, allocation, { notions: ['gmms'] }));
  return gmms?.shares.map(({ low }) => Number(low));
}

function summary(peer: string, ratios: readonly number[]): string {
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  return `${Number(mean.toPrecision(2)).toLocaleString('en')} times as fast as ${peer}: the geometric mean over ${ratios.length} instances.`;
}

/** Times all GMMS shares in each way, and checks that the answers agree. */
export async function printComparison(instances: readonly BenchInstance[]): Promise<void> {
  const highs = await loadHighs();
  // All three are compiled before they are timed.
  for (let round = 0; round < 100; round++) instances.forEach(ownShares);
  for (const instance of instances.slice(0, 4)) {
    enumerateShares(instance);
    solveShares(highs, instance, BUDGET);
  }

  const overHighs: number[] = [];
  const overEnumeration: number[] = [];
  const rows = instances.map((instance) => {
    const shares = ownShares(instance);
    const own = median(indices(21).map(() => timed(() => ownShares(instance)).time));
    const listed =
      instance.valuations.goodCount <= MAX_ENUMERATED ? timed(() => enumerateShares(instance)) : null;
    const solved = solveShares(highs, instance, BUDGET);
    for (const theirs of [listed?.value, solved.shares]) if (theirs) assert.deepEqual(shares, theirs);
    if (listed) overEnumeration.push(listed.time / own);
    if (solved.shares && solved.programs > 0) overHighs.push(solved.time / own);
    const highsTime = solved.shares ? formatTime(solved.time) : `over ${formatTime(BUDGET)}`;
    const listingTime = listed ? formatTime(listed.time) : '';
    return [instance.size, instance.kind, formatTime(own), listingTime, highsTime, solved.programs];
  });
  printTable(['Size', 'Kind', 'Maximin Lab', 'Enumeration', 'HiGHS', 'Programs'], ...rows);
  console.log(
    `All answers agree.\n${summary('HiGHS', overHighs)}\n${summary('enumeration', overEnumeration)}`,
  );
}
