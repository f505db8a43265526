import { indices, toOwners } from '../model/allocation';
import { compareIntegers } from '../model/rational';
import type { Valuations } from '../model/valuations';
import type { Run } from './algorithm';
import { runEfl } from './efl';
import { Recorder } from './recorder';

const LINES = { sort: 0, ranked: 1, take: 7 } as const;

/** The goods from the best down. */
export function rankingOf(row: readonly bigint[]): number[] {
  return indices(row.length).sort((a, b) => compareIntegers(row[b], row[a]) || a - b);
}

/** Barman and Krishnamurthy's reduction to the ordered instance, in which column r is each agent's r-th best value. */
export function runOrdered(valuations: Valuations): Run {
  const units = valuations.units.map((row) => rankingOf(row).map((good) => row[good]));
  const ranked = runEfl({ ...valuations, units }, 'turns');
  const recorder = new Recorder(valuations);
  recorder.record({ type: 'sort', line: LINES.sort });
  for (const event of ranked.events)
    recorder.record({ type: 'ranked', event, line: LINES.ranked + event.line });
  for (const agent of toOwners(ranked.allocation, valuations.goodCount))
    recorder.take(agent, recorder.favourite(agent), LINES.take);
  return recorder.result();
}
