import { mapAnytime, type Anytime } from '../anytime';
import type { Narrator } from '../narration';
import { listOf } from '../words';
import type { OptimumSearch, Run } from './algorithm';

/** The search for a best allocation, as a run of one step on this line. */
export function runOptimiser(search: OptimumSearch, line: number): Anytime<Run> {
  return mapAnytime(search, ({ allocation, examined, proved }) => ({
    events: [{ type: 'assign', allocation, line }],
    allocation,
    search: proved ? 'optimal' : 'best-found',
    examined,
  }));
}

/** "12 for Ada, 9 for Ben and 10 for Chen". */
export function listValues(say: Narrator, agents: readonly number[]): string {
  return listOf(agents.map((agent) => `${say.worth(agent, say.after[agent])} for ${say.agent(agent)}`));
}
