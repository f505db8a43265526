import type { Valuations } from '../model/valuations';
import type { Run } from './algorithm';
import { Recorder } from './recorder';

const LINES = { choose: 1, take: 2 } as const;

export function runRoundRobin(valuations: Valuations): Run {
  const recorder = new Recorder(valuations);
  for (let pick = 0; recorder.pool.length > 0; pick++) {
    const agent = pick % valuations.agentCount;
    recorder.choose(agent, LINES.choose);
    recorder.take(agent, recorder.favourite(agent), LINES.take);
  }
  return recorder.result();
}
