import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { doubtsOf, existenceText } from '../../content/experiment/findings';
import { bruteGmmsRatio } from '../../testing/brute-force';
import { algorithmsOf } from '../../algorithms/list';
import { runAlgorithm } from '../../algorithms/run';
import { finish } from '../../engine/anytime/anytime';
import { indices } from '../../engine/model/allocation';
import { approximate, compare, ONE, rational } from '../../engine/model/rational';
import { integerValuations } from '../../engine/model/valuations';
import { runBatch } from './batch';
import { agreementOf, paperMean } from './paper';
import { runExperiment } from './schedule';
import { cellsOf, DEFAULT_SETTINGS, instanceValues } from './settings';
import { addRatio, BINS, emptyTally, marginOf, meanBounds, meanOf, totalOf } from './tally';

const stopped = () => 0;
const lane = (settings) => async (batch) => finish(runBatch(settings, batch, stopped));

test('the embedded figure is Figure 1', () => {
  const printed = readFileSync('src/testing/cases/figure1.csv', 'utf8').trim().split('\n').slice(1);
  const means = printed.flatMap((line) => line.split(',').slice(2).map(Number));
  expect(cellsOf(DEFAULT_SETTINGS).map(paperMean)).toEqual(means);
  expect(paperMean({ agents: 6, goods: 9, kind: 'uniform' })).toBeNull();
});

test('the defaults reproduce Figure 1', async () => {
  const tallies = await runExperiment(DEFAULT_SETTINGS, [lane(DEFAULT_SETTINGS)]);
  const agreement = agreementOf(cellsOf(DEFAULT_SETTINGS), tallies);
  expect(totalOf(tallies)).toMatchObject({ count: 96_000, undecided: 0, unproved: 0 });
  expect(agreement.cells).toBe(96);
  expect(agreement.largest).toBeLessThanOrEqual(0.02);
  expect(agreement.mean).toBeLessThanOrEqual(0.004);
}, 600_000);

test('the result depends on the seed, and not on the lanes or the order in which they answer', async () => {
  const settings = { ...DEFAULT_SETTINGS, agents: [3, 3], goods: [7, 8], instances: 130, search: true };
  const dawdling = (delay) => async (batch, onUpdate) => {
    onUpdate(runBatch(settings, batch, stopped).next().value);
    await new Promise((go) => setTimeout(go, delay));
    return lane(settings)(batch);
  };
  const alone = await runExperiment(settings, [lane(settings)]);
  const counts = [];
  const together = await runExperiment(settings, [30, 0, 7].map(dawdling), (now) =>
    counts.push(totalOf(now).count),
  );
  expect(together).toEqual(alone);
  expect(counts).toEqual(counts.toSorted((a, b) => a - b));
  expect(totalOf(alone)).toMatchObject({ count: 1040, found: 1040, none: 0 });
  const other = { ...settings, seed: 2, search: false };
  expect((await runExperiment(other, [lane(other)])).map(meanOf)).not.toEqual(alone.map(meanOf));
});

test.each(algorithmsOf('goods', 3))(
  '%s: the mean, the bins and the worst instance match brute force',
  (algorithm) => {
    const cell = { agents: 3, goods: 7, kind: 'uniform_sop' };
    const tally = finish(runBatch({ ...DEFAULT_SETTINGS, algorithm }, { cell, from: 0, to: 20 }, stopped));
    const ratios = indices(20).map((index) => {
      const valuations = integerValuations(instanceValues(1, cell, index));
      return bruteGmmsRatio(valuations, finish(runAlgorithm(algorithm, valuations, 'turns')).allocation);
    });
    const sum = ratios.reduce((total, ratio) => total + approximate(ratio.numerator, ratio.denominator), 0);
    const [least] = ratios.toSorted(compare);
    expect(meanOf(tally)).toBeCloseTo(sum / 20, 9);
    expect(tally.worst).toEqual({
      ratio: least,
      index: ratios.findIndex((ratio) => compare(ratio, least) === 0),
    });
    expect(tally.bins[BINS]).toBe(ratios.filter((ratio) => compare(ratio, ONE) === 0).length);
  },
);

test('an SOP instance is its plain twin with each row sorted', () => {
  const [plain, sop] = ['gaussian', 'gaussian_sop'].map((kind) =>
    instanceValues(5, { agents: 3, goods: 6, kind }, 9),
  );
  expect(sop).toEqual(plain.map((row) => row.toSorted((a, b) => b - a)));
});

test('what the budget leaves open is counted, and its bounds hold the true mean', () => {
  const batch = { cell: { agents: 6, goods: 20, kind: 'gaussian_sop' }, from: 0, to: 4 };
  const exact = meanOf(finish(runBatch(DEFAULT_SETTINGS, batch, stopped)));
  const hurried = finish(runBatch({ ...DEFAULT_SETTINGS, search: true }, batch, stopped, 0));
  expect(meanOf(hurried)).toBeNull();
  expect(meanBounds(hurried)[0]).toBeLessThanOrEqual(exact);
  expect(meanBounds(hurried)[1]).toBeGreaterThanOrEqual(exact);
  expect(existenceText(hurried)).toContain('undecided for 4');
  const nash = { ...DEFAULT_SETTINGS, algorithm: 'nash' };
  expect(doubtsOf(nash, finish(runBatch(nash, batch, stopped, 0))).join()).toContain('did not finish on 4');
});

test('the confidence interval is 1.96 standard errors', () => {
  const tally = emptyTally();
  [rational(1n, 2n), ONE, ONE, rational(1n, 2n)].forEach((ratio, index) =>
    addRatio(tally, index, ratio, ratio),
  );
  expect(marginOf(tally)).toBeCloseTo(1.96 * Math.sqrt(1 / 12 / 4), 9);
  expect(marginOf(tally, 4)).toBeCloseTo(1.96 * Math.sqrt(1 / 12 / 2), 9);
});
