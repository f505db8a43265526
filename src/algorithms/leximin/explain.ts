import { bundleValue, compare, fromUnits, indices, type Run, type TraceEvent } from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { ExplainAlgorithm } from '../common/explain';

function narrate(_: TraceEvent, say: Narrator, { search }: Run): string {
  const { valuations, after } = say;
  const owns = after.map((bundle, agent) =>
    fromUnits(valuations, agent, bundleValue(valuations, agent, bundle)),
  );
  const values = say.values(indices(after.length).sort((a, b) => compare(owns[a], owns[b])));
  return search === 'optimal'
    ? `From the worst off up: ${values}. No allocation beats this list at the first place where they differ.`
    : `The best found so far, not proved optimal, has these ${say.words.value}s from the worst off up: ${values}.`;
}

export default (({ item, value }, { inCosts }) => ({
  summary: inCosts
    ? 'Make the largest cost as small as possible, then the next largest, and so on.'
    : 'Make the least value as large as possible, then the next least, and so on.',
  guarantee: `Pareto optimal; GMMS if all agents have the same ${value}s`,
  proof: 'identical',
  pseudocode: [
    `among all allocations of the ${item}s:`,
    `  keep those with the ${inCosts ? 'smallest largest cost' : 'largest least value'},`,
    `  then the ${inCosts ? 'smallest next largest' : 'largest next least'}, and so on`,
    'take one of those that are left',
  ],
  narrate,
})) satisfies ExplainAlgorithm;
