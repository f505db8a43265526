import assert from 'node:assert';
import { defaultAlgorithm, runAlgorithm } from '../../src/algorithms';
import {
  createInstance,
  finish,
  generateInstance,
  isExact,
  seededRandom,
  SETTINGS,
  toFraction,
  toValuations,
  type Allocation,
  type Setting,
  type SettingInput,
  type Valuations,
} from '../../src/engine';
import { indices } from '../../src/engine/model/allocation';
import { approximate, magnitude } from '../../src/engine/model/rational';
import { sizeOf } from '../../src/engine/model/valuations';
import { checkFairness } from '../../src/notions';
import { timedWithin } from '../clock';
import { KINDS, readLines, type Size } from '../instances';
import { formatTime, median, printTable } from '../report';
import known from '../../src/testing/cases/settings-known.jsonl?raw';

const SHARES = ['mms', 'pmms', 'gmms'] as const;
const GENERAL = ['weighted goods', 'weighted chores', 'mixed'] as const;

/** So many of each of the paper's four distributions, with values of six digits. */
function instancesOf(setting: Setting, [agents, goods]: Size, each: number): Valuations[] {
  return KINDS.flatMap((kind, place) =>
    indices(each).map((index) => {
      const random = seededRandom(agents, goods, place, index);
      return toValuations(generateInstance({ ...kind, agents, goods, top: 1_000_000 }, setting, random));
    }),
  );
}

const defaultResult = (valuations: Valuations): Allocation =>
  finish(runAlgorithm(defaultAlgorithm(valuations.setting), valuations, 'turns')).allocation;

function timeColumns(runs: readonly { done: boolean; time: number }[]): string[] {
  const times = runs.map(({ done, time }) => (done ? time : Infinity));
  const ended = `${runs.filter(({ done }) => done).length} of ${runs.length}`;
  return [ended, formatTime(median(times)), formatTime(Math.max(...times))];
}

function sharesRow(setting: Setting, size: Size, each: number, budget: number): string[] {
  const runs = instancesOf(setting, size, each).map((valuations) => {
    const run = timedWithin(
      budget,
      checkFairness(valuations, defaultResult(valuations), { notions: SHARES }),
    );
    const shares = SHARES.map((key) => run.value[key]?.shares ?? []);
    assert(!run.done || shares.flat().every(isExact));
    // As a part of an even split of her row, since a share of mixed items can be near 0.
    const gaps = shares.flatMap((byAgent) =>
      byAgent.map(
        ({ low, high }, agent) => size[0] * approximate(magnitude(high - low), sizeOf(valuations, agent)),
      ),
    );
    return { ...run, gap: Math.max(...gaps), decided: SHARES.every((key) => run.value[key]?.holds !== null) };
  });
  const widest = Math.max(...runs.map(({ gap }) => gap));
  const decided = `${runs.filter((run) => run.decided).length}`;
  return [
    setting,
    size.join('×'),
    `up to ${formatTime(budget)}`,
    ...timeColumns(runs),
    decided,
    `${Number((100 * widest).toPrecision(2))}%`,
  ];
}

function printShares(): void {
  printTable(
    ['Setting', 'Size', 'Budget', 'Exact', 'Median', 'Slowest', 'Verdicts decided', 'Widest gap'],
    ...GENERAL.map((setting) => sharesRow(setting, [5, 15], 10, 2000)),
    sharesRow('combinations', [5, 12], 10, 1000),
    sharesRow('combinations', [5, 16], 3, 10_000),
    ...GENERAL.map((setting) => sharesRow(setting, [10, 30], 1, 2000)),
  );
}

function printFinding(): void {
  const rows = SETTINGS.map((setting) => {
    const runs = instancesOf(setting, [4, 10], 25).map((valuations) => {
      const run = timedWithin(5000, runAlgorithm('gmms', valuations, 'turns'));
      const { gmms } = finish(checkFairness(valuations, run.value.allocation, { notions: ['gmms'] }));
      if (run.done)
        assert.deepEqual([gmms?.holds, gmms?.ratio?.low], [run.value.search === 'found', run.value.ratio]);
      return run;
    });
    return [setting, ...timeColumns(runs), runs.filter(({ value }) => value.search === 'none').length];
  });
  printTable(['GMMS search at 4×10', 'Ended in 5 s', 'Median', 'Slowest', 'Proved none'], ...rows);
}

interface Known {
  name: string;
  problem: SettingInput & { values: number[][] };
  best_gmms_ratio: string;
}

function printProving(): void {
  const rows = readLines<Known>(known)
    .filter(({ best_gmms_ratio: best }) => best !== '1')
    .map(({ name, problem, best_gmms_ratio: best }) => {
      const valuations = toValuations(createInstance(problem.values, undefined, undefined, problem));
      const { value, time } = timedWithin(5000, runAlgorithm('gmms', valuations, 'turns'));
      assert.deepEqual([value.search, value.ratio && toFraction(value.ratio)], ['none', best]);
      return [name, best, formatTime(time)];
    });
  printTable(['Instance', 'Best ratio', 'Proved in'], ...rows);
}

export const title = 'Entitlements, mixed items and combinations';

export function run(): void {
  printShares();
  printFinding();
  printProving();
}
