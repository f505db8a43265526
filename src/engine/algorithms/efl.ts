import type { Valuations } from '../model/valuations';
import type { Run, TieRule } from './algorithm';
import { Recorder } from './recorder';

export const EFL_LINES = { choose: 1, take: 2, cycle: 3 } as const;

/** One round of Algorithm 1's loop. */
export function pickOnce(recorder: Recorder, ties: TieRule): void {
  const agent = recorder.nextUnenvied(ties);
  recorder.choose(agent, EFL_LINES.choose);
  recorder.take(agent, recorder.favourite(agent), EFL_LINES.take);
  recorder.swapAllCycles(EFL_LINES.cycle);
}

/** Algorithm 1 of Barman, Biswas, Krishnamurthy and Narahari. */
export function runEfl(valuations: Valuations, ties: TieRule): Run {
  const recorder = new Recorder(valuations);
  while (recorder.pool.length > 0) pickOnce(recorder, ties);
  return recorder.result();
}
