import { indices, randomBelow, seededRandom, toValuations } from '../../src/engine';
import { cyclicAllocation } from '../../src/engine/allocation/branching/context';
import { checkFairness } from '../../src/notions';
import { timedWithin } from '../clock';
import { formatTime, median, printTable } from '../report';

const AGENTS = [2, 3, 5];
const GOODS = [60, 100, 200, 500];
const ROWS = 3;
const BUDGET = 1000;

/** Each writes a value that is drawn as 24 decimals. */
const FORMATS: Record<string, (text: string) => string> = {
  '12 decimals': (text) => text.slice(0, 14),
  '17 decimals': (text) => text.slice(0, 19),
  // As Python prints them: a small value gets more decimals than a large one.
  Doubles: (text) => `${Number(text)}`,
};

/** Agents with the same values have the same MMS, so this times one share. */
function timeShare(row: readonly string[], agents: number): number {
  const valuations = toValuations({ values: indices(agents).map(() => row) });
  const work = checkFairness(valuations, cyclicAllocation(valuations), { notions: ['mms'], agents: [0] });
  const { done, time } = timedWithin(BUDGET, work);
  return done ? time : Infinity;
}

function summarise(times: readonly number[]): string {
  const exact = times.filter((time) => time < Infinity);
  if (exact.length === 0) return 'open';
  const open = times.length - exact.length;
  return formatTime(median(exact)) + (open > 0 ? `; ${open} open` : '');
}

export const title = 'one MMS share with few agents and many goods, with the same values to more digits';

export function run(): void {
  const random = seededRandom(1);
  const digit = (): number => randomBelow(random, 10);
  const draw = (): string => `0.${indices(24).map(digit).join('')}`;
  const table = AGENTS.flatMap((agents) =>
    GOODS.map((goods) => {
      const rows = indices(ROWS).map(() => indices(goods).map(draw));
      const cells = Object.values(FORMATS).map((write) =>
        summarise(rows.map((row) => timeShare(row.map(write), agents))),
      );
      return [`${agents}×${goods}`, ...cells];
    }),
  );
  printTable(['Size', ...Object.keys(FORMATS)], ...table);
}
