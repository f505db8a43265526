import { indices } from '../model/allocation';
import type { Valuations } from '../model/valuations';
import type { Run } from './algorithm';
import { runPicking } from './picking';

export function runRoundRobin(valuations: Valuations): Run {
  return runPicking(valuations, indices(valuations.agentCount));
}
