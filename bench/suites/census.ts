import { readFileSync } from 'node:fs';
import {
  countAllocations,
  countMatching,
  listMatching,
  NO_FILTER,
  scatterOf,
  takeCensus,
} from '../../src/analysis';
import { OPENING } from '../../src/content/examples/opening';
import {
  createInstance,
  finish,
  indices,
  randomBelow,
  seededRandom,
  toValuations,
  type Instance,
  type SettingInput,
} from '../../src/engine';
import { megabytes, timed } from '../clock';
import { formatTime, printTable } from '../report';

interface Known {
  readonly name: string;
  readonly values: number[][];
  readonly mms_allocations?: number;
  readonly gmms_allocations?: number;
}

function drawn(
  agents: number,
  goods: number,
  value: (random: number, good: number) => number | string,
  setting?: SettingInput,
): Instance {
  const random = seededRandom(agents, goods);
  const values = indices(agents).map(() =>
    indices(goods).map((good) => value(randomBelow(random, 1000), good)),
  );
  return createInstance(values, undefined, undefined, setting);
}

const same = (random: number): number => random;

const INSTANCES: Record<string, Instance> = {
  'The opening instance, 4×9': OPENING,
  '4×11 goods': drawn(4, 11, same),
  '4×11 goods, 30 digits': drawn(
    4,
    11,
    (random, good) => `${random + 1}${`${random + good + 100}`.repeat(9).slice(0, 27)}`,
  ),
  '4×11 goods, rows within 1%': drawn(4, 11, (random, good) => Math.round(100_000 * 1.2 ** good) + random),
  '4×11 chores': drawn(4, 11, same, { kind: 'chores' }),
  '4×11 mixed items': drawn(4, 11, (random) => random - 500, { kind: 'mixed' }),
  '4×11 weighted goods': drawn(4, 11, same, { weights: [1, 2, 3, 4] }),
  '4×11 weighted chores': drawn(4, 11, same, { kind: 'chores', weights: [1, 2, 3, 4] }),
  '4×11 combinations': drawn(4, 11, same, { combinations: [{ goods: [0, 1], values: [900, 0, 400, 0] }] }),
  '2×20 goods': drawn(2, 20, same),
  '3×14 goods': drawn(3, 14, same),
  '10×6 goods': drawn(10, 6, same),
};

export const title = 'every notion on every allocation, on one core';

export function run(): void {
  const rows = Object.entries(INSTANCES).map(([name, instance]) => {
    const valuations = toValuations(instance);
    // The first collection frees typed arrays in the background, and the second waits for that.
    globalThis.gc?.();
    globalThis.gc?.();
    let peak = 0;
    const { value, time } = timed(() => {
      const work = takeCensus(valuations);
      for (let slice = 0; ; slice++) {
        const step = work.next();
        if (step.done) return step.value;
        if (slice % 32 === 0) peak = Math.max(peak, megabytes());
      }
    });
    const { census, total } = value;
    const plot = timed(() => finish(scatterOf(valuations, census, NO_FILTER, [0, 'total'])));
    const list = timed(() =>
      finish(listMatching(valuations, census, NO_FILTER, { by: 'total', descending: true }, 50)),
    );
    const memory = `${Math.round(peak)} MB`;
    return [
      name,
      total.toLocaleString('en'),
      formatTime(time),
      memory,
      formatTime(plot.time),
      formatTime(list.time),
    ];
  });
  printTable(['Instance', 'Allocations', 'Count', 'Memory', 'Plot', 'List'], ...rows);

  const cases = readFileSync('src/testing/cases/literature.jsonl', 'utf8').trim().split('\n');
  const known = cases.flatMap((line) => {
    const { name, values, mms_allocations: mms, gmms_allocations: gmms } = JSON.parse(line) as Known;
    if (mms === undefined || gmms === undefined) return [];
    const { value: counts, time } = timed(() => countAllocations(toValuations(createInstance(values))));
    if (
      countMatching(counts, { holds: ['mms'] }) !== mms ||
      countMatching(counts, { holds: ['gmms'] }) !== gmms
    )
      throw new Error(`${name}: the counts differ from the known ones.`);
    return [[name, countMatching(counts, {}).toLocaleString('en'), mms, gmms, formatTime(time)]];
  });
  printTable(['From the literature', 'Allocations', 'MMS', 'GMMS', 'Count'], ...known);
}
