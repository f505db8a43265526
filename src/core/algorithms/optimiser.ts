import { mapAnytime, type Anytime } from '../anytime';
import type { Narrator } from '../narration';
import type { Goal } from '../search/allocation/objective';
import { searchOptimum } from '../search/allocation/optimum';
import type { Valuations } from '../valuations';
import { listOf } from '../words';
import type { Run } from './algorithm';

/** The search for the goal's best allocation, as a run of one step on this line. */
export function runOptimiser<Score>(valuations: Valuations, goal: Goal<Score>, line: number): Anytime<Run> {
  return mapAnytime(searchOptimum(valuations, goal), ({ allocation, examined, proved }) => ({
    events: [{ type: 'assign', allocation, line }],
    allocation,
    search: proved ? 'optimal' : 'best-found',
    examined,
  }));
}

/** "Ada 12, Ben 9 and Chen 10". */
export function listValues(say: Narrator, agents: readonly number[]): string {
  return listOf(agents.map((agent) => `${say.agent(agent)} ${say.worth(agent, say.after[agent])}`));
}
