import { bundleValue, indices, type Run, type TraceEvent } from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { ExplainAlgorithm } from '../common/explain';

function narrate(_: TraceEvent, say: Narrator, { search }: Run): string {
  const { length } = say.after;
  if (search !== 'optimal')
    return `The best found so far, not proved optimal, has these values: ${say.values(indices(length))}.`;
  const served = indices(length).filter((agent) => bundleValue(say.valuations, agent, say.after[agent]) > 0n);
  if (served.length === 0) return 'Nobody values any good, so every allocation is as good as any other.';
  const values = say.values(served);
  const some =
    served.length < length
      ? `Only ${served.length} of ${length} values can be positive. No allocation with that many`
      : 'No allocation';
  return `${some} has a larger product of values than this one: ${values}.`;
}

export default (() => ({
  summary:
    'Give as many agents as possible a positive value, and make the product of those values the largest.',
  guarantee: 'EF1 and Pareto optimal',
  pseudocode: [
    'among all allocations of the goods:',
    '  keep those with the most positive values',
    '  take one with the largest product of these',
  ],
  narrate,
})) satisfies ExplainAlgorithm;
