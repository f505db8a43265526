import type { Valuations } from '../model/valuations';
import type { Run, TieRule } from './algorithm';
import { Recorder } from './recorder';

const LINES = { choose: 1, take: 2, cycle: 3 } as const;

/** The procedure of Lipton, Markakis, Mossel and Saberi. */
export function handOutPool(
  recorder: Recorder,
  ties: TieRule,
  lines: Record<keyof typeof LINES, number>,
): void {
  while (recorder.pool.length > 0) {
    const agent = recorder.nextUnenvied(ties);
    recorder.choose(agent, lines.choose);
    recorder.take(agent, recorder.pool[0], lines.take);
    recorder.swapAllCycles(lines.cycle);
  }
}

export function runLipton(valuations: Valuations, ties: TieRule): Run {
  const recorder = new Recorder(valuations);
  handOutPool(recorder, ties, LINES);
  return recorder.result();
}
