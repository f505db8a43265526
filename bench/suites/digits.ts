import { checkFairness, generateValues, indices, seededRandom } from '../../src/engine';
import { randomBelow } from '../../src/engine/model/random';
import { integerValuations } from '../../src/engine/model/valuations';
import { timedWithin } from '../clock';
import { instanceOf, KINDS } from '../instances';
import { formatTime, printTable, type Suite } from '../suite';

const SIZES = [
  [5, 11],
  [3, 30],
  [5, 25],
  [8, 20],
  [10, 30],
];
const DIGITS = [12, 17, 1000];
const BUDGET = 5000;

export const digits: Suite = {
  title: 'all GMMS and MMS shares of four instances, with the same values to more digits',
  run() {
    const random = seededRandom(1);
    // Six digits come from the distribution, and the rest are noise.
    const lengthen = (value: number): bigint =>
      BigInt(
        value +
          indices(166)
            .map(() => `${randomBelow(random, 1e6)}`.padStart(6, '0'))
            .join(''),
      );
    const rows = SIZES.map(([agents, goods]) => {
      const instances = KINDS.map((kind) =>
        instanceOf(
          kind.name,
          generateValues({ ...kind, agents, goods, top: 1e6 }, random).map((row) => row.map(lengthen)),
        ),
      );
      const timeAt = (length: number): number => {
        const runs = instances.map(({ valuations, allocation }) => {
          const cut = valuations.units.map((row) => row.map((value) => value / 10n ** BigInt(1002 - length)));
          return timedWithin(
            BUDGET,
            checkFairness(integerValuations(cut), allocation, { notions: ['mms', 'gmms'] }),
          );
        });
        return runs.reduce((sum, { done, time }) => sum + (done ? time : Infinity), 0);
      };
      // The best of three rounds, since the first also gets the code compiled.
      const rounds = indices(3).map(() => DIGITS.map(timeAt));
      const best = DIGITS.map((_, column) => Math.min(...rounds.map((round) => round[column])));
      return [instances[0].size, ...best.map((time) => (time < Infinity ? formatTime(time) : 'open'))];
    });
    printTable([['Size', ...DIGITS.map((length) => `${length.toLocaleString('en')} digits`)], ...rows]);
  },
};
