import { mapAnytime, type Anytime, type Run } from '../../engine';
import type { SearchProgress } from '../../engine/allocation/branching/context';

/** The search for a best allocation, as a run of one step on this line. */
export function runOptimiser(search: Anytime<SearchProgress>, line: number): Anytime<Run> {
  return mapAnytime(search, ({ allocation, examined, proved }) => ({
    events: [{ type: 'assign', allocation, line }],
    allocation,
    search: proved ? 'optimal' : 'best-found',
    examined,
  }));
}
