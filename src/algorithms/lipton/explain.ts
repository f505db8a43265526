import { countOf, EnvyGraph, type TraceEvent } from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { ExplainAlgorithm } from '../common/explain';

/** Nobody picks here, so the general sentences about picking would be untrue. */
export function narrateHandOut(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'choose' && event.type !== 'take') return undefined;
  const { agent } = event;
  const name = say.agent(agent);
  if (event.type === 'take') {
    return `${name} gets ${say.good(event.good)}, ${say.worthTo(agent, say.worth(agent, [event.good]))}, only because it is next in the pool.${say.newEnvy(agent)}`;
  }
  const others = new EnvyGraph(say.valuations, say.after).unenvied().length - 1;
  return others === 0
    ? `${name} is the only agent whom nobody envies, so the next good goes to ${name}.`
    : `Nobody envies ${name}, so one more good there can cause envy of at most that good. ${countOf(others, 'other agent')} would do as well.`;
}

export default ((_, { additive }) => ({
  summary:
    'An agent whom nobody envies gets the next good, like it or not; agents who envy each other in a cycle swap.',
  guarantee: additive ? 'EF1, but only 1/n-GMMS' : 'EF1',
  proof: 'ef1',
  pseudocode: [
    'while the pool has goods:',
    '  choose an agent whom nobody envies',
    '  she gets the next good in the pool',
    '  while the envy graph has a cycle:',
    '    each on it takes the bundle she envies',
  ],
  narrate: narrateHandOut,
})) satisfies ExplainAlgorithm;
