import { countOf, EnvyGraph, type TraceEvent } from '../../engine';
import type { Narrator } from '../narration/narrator';
import type { AlgorithmText } from '../narration/steps';

/** Nobody picks here, so the general sentences about picking would be untrue. */
export function narrateHandOut(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'choose' && event.type !== 'take') return undefined;
  const { agent } = event;
  const name = say.agent(agent);
  if (event.type === 'take') {
    return `${name} gets ${say.good(event.good)}, worth ${say.worth(agent, [event.good])} to ${name}, only because it is next in the pool.${say.newEnvy(agent)}`;
  }
  const others = new EnvyGraph(say.valuations, say.after).unenvied().length - 1;
  return others === 0
    ? `${name} is the only agent whom nobody envies, so the next good goes to ${name}.`
    : `Nobody envies ${name}, so one more good there can cause envy of at most that good. ${countOf(others, 'other agent')} would do as well.`;
}

export const lipton: AlgorithmText = {
  name: 'Envy cycles (Lipton et al.)',
  summary:
    'An agent whom nobody envies gets the next good, like it or not; agents who envy each other in a cycle swap.',
  guarantee: 'EF1, but only 1/n-GMMS',
  proof: 'efl',
  usesTies: true,
  pseudocode: [
    'while the pool has goods:',
    '  choose an agent whom nobody envies',
    '  she gets the next good in the pool',
    '  while the envy graph has a cycle:',
    '    each on it takes the bundle she envies',
  ],
  narrate: narrateHandOut,
};
