import { generateValues, indices, integerValuations, randomBelow, seededRandom } from '../../src/engine';
import { checkFairness } from '../../src/notions';
import { timedWithin } from '../clock';
import { instanceOf, KINDS } from '../instances';
import { formatTime, printTable } from '../report';

const SIZES = [
  [5, 11],
  [3, 30],
  [5, 25],
  [8, 20],
  [10, 30],
];
const DIGITS = [12, 17, 1000];
const BUDGET = 5000;

export const title = 'all GMMS and MMS shares of four instances, with the same values to more digits';

export function run(): void {
  const random = seededRandom(1);
  // Six digits come from the distribution, and the rest are noise.
  const sixDigits = (): string => `${randomBelow(random, 1e6)}`.padStart(6, '0');
  const lengthen = (value: number): bigint => BigInt(value + indices(166).map(sixDigits).join(''));
  const lengthenRow = (row: number[]): bigint[] => row.map(lengthen);
  const rows = SIZES.map(([agents, goods]) => {
    const instances = KINDS.map((kind) => {
      const values = generateValues({ ...kind, agents, goods, top: 1e6 }, random);
      return instanceOf(kind.name, values.map(lengthenRow));
    });
    const timeAt = (length: number): number => {
      const runs = instances.map(({ valuations, allocation }) => {
        const cut = valuations.units.map((row) => row.map((value) => value / 10n ** BigInt(1002 - length)));
        const work = checkFairness(integerValuations(cut), allocation, { notions: ['mms', 'gmms'] });
        return timedWithin(BUDGET, work);
      });
      return runs.reduce((sum, { done, time }) => sum + (done ? time : Infinity), 0);
    };
    // The best of three rounds, since the first also gets the code compiled.
    const rounds = indices(3).map(() => DIGITS.map(timeAt));
    const best = DIGITS.map((_, column) => Math.min(...rounds.map((round) => round[column])));
    return [instances[0].size, ...best.map(formatTime)];
  });
  printTable(['Size', ...DIGITS.map((length) => `${length.toLocaleString('en')} digits`)], ...rows);
}
