import { createValuations, rational, type Run } from '../../engine';
import { indices, toOwners } from '../../engine/model/allocation';
import { compareIntegers } from '../../engine/model/rational';
import type { Valuations } from '../../engine/model/valuations';
import { Recorder } from '../common/recorder';
import type { AlgorithmRule } from '../common/rule';
import { runEfl } from '../efl/rule';

declare module '../../engine/model/run' {
  interface OwnEvents {
    /** Each agent sorts her row. */
    sort: object;
    /** A step of Algorithm 1 on the sorted rows. Its goods are ranks, from 0 for the best. */
    ranked: { readonly event: TraceEvent };
  }
}

const LINES = { sort: 0, ranked: 1, take: 7 } as const;

/** The goods from the best down. */
export function rankingOf(row: readonly bigint[]): number[] {
  return indices(row.length).sort((a, b) => compareIntegers(row[b], row[a]) || a - b);
}

/** Barman and Krishnamurthy's reduction to the ordered instance, in which column r is each agent's r-th best value. */
function run(valuations: Valuations): Run {
  const units = valuations.units.map((row) => rankingOf(row).map((good) => row[good]));
  const ranked = runEfl(createValuations(valuations, { ...valuations, units }), 'turns');
  const recorder = new Recorder(valuations);
  recorder.record({ type: 'sort', line: LINES.sort });
  for (const event of ranked.events)
    recorder.record({ type: 'ranked', event, line: LINES.ranked + event.line });
  for (const agent of toOwners(ranked.allocation, valuations.goodCount))
    recorder.take(agent, recorder.favourite(agent), LINES.take);
  return recorder.result();
}

export const ordered = {
  name: 'Sorted rows',
  appliesTo: ({ plainGoods }) => plainGoods,
  guarantee: () => ({ meets: [], minRatios: { mms: rational(2n, 3n) } }),
  ownPicture: true,
  cues: { sort: { dwell: 3600, viewer: 'each holder' } },
  run,
} satisfies AlgorithmRule;
