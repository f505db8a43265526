import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS, emptyTally } from '../../analysis';
import { addRatio } from '../../analysis/experiment/tally';
import { ONE, rational } from '../../engine';
import { writeExperimentCsv } from '../write/experiment';
import { readExperimentLink, writeExperimentLink } from './experiment';

test('an experiment’s link reads back, and may leave settings out', () => {
  const settings = {
    agents: [2, 6],
    goods: [4, 4],
    instances: 7,
    seed: 0,
    algorithm: 'nash',
    ties: 'first',
    search: true,
  };
  const link = { settings, show: 'difference', cell: '3-4-uniform_sop' };
  expect(readExperimentLink(writeExperimentLink(link))).toEqual(link);
  expect(readExperimentLink({})).toEqual({ settings: null, show: 'mean', cell: null });
  expect(readExperimentLink({ agents: '4' }).settings).toEqual({ ...DEFAULT_SETTINGS, agents: [4, 4] });
});

test.each([
  [{ agents: '3-99' }, 'in “agents”: “99” is not a whole number from 2 to 10'],
  [{ goods: '3-4-5' }, 'in “goods”: “3-4-5” is not a range'],
  [{ goods: '9-4' }, 'the goods run from 9 down to 4'],
  [{ agents: '5', goods: '2-4' }, 'fewer goods than agents'],
  [{ instances: '0' }, 'in “instances”'],
  [{ algorithm: 'constructor' }, 'in “algorithm”'],
  [{ algorithm: 'cut-and-choose', agents: '2-3' }, '“cut-and-choose” is for two agents, not 3'],
  [{ cell: '9-9-uniform' }, 'in “cell”'],
  [{ show: '' }, 'in “show”'],
  [{ sede: '1' }, '“sede” is not a parameter'],
])('%j is refused', (params, message) => {
  expect(() => readExperimentLink(params)).toThrow(message);
});

test('the CSV says what is undecided or only the best found', () => {
  const third = rational(1n, 3n);
  const tallies = [
    [ONE, ONE],
    [third, third],
    [third, rational(2n, 3n)],
    [ONE, ONE],
  ].map(([low, high]) => {
    const tally = emptyTally();
    addRatio(tally, 0, low, high);
    return tally;
  });
  tallies[3].unproved = 1;
  expect(writeExperimentCsv({ ...DEFAULT_SETTINGS, agents: [3, 3], goods: [2, 3] }, tallies)).toBe(
    'agents,goods,gaussian,gaussian_sop,uniform,uniform_sop\n3,3,1,0.333333,0.333333..0.666667,~1\n',
  );
});
