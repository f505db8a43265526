import type { TraceEvent } from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { ExplainAlgorithm } from '../common/explain';

function narrate(event: TraceEvent, say: Narrator): string | undefined {
  switch (event.type) {
    case 'choose':
      return `${say.agent(event.agent)} envies nobody, so one more chore can cause envy of at most that chore.`;
    case 'take':
      return `${say.agent(event.agent)} takes ${say.good(event.good)}, at a cost of ${say.worth(event.agent, [event.good])}.${say.newEnvy(event.agent)}`;
    case 'cycle':
      return `Everyone envies someone, so each points at the bundle that would cost them least. ${say.agents(event.cycle)} point at each other, in a cycle.`;
    case 'swap':
      return `Each takes the bundle pointed at, so each cost falls: ${say.changes(event.cycle)}.`;
    default:
      return undefined;
  }
}

export default (() => ({
  phrase: 'top trading',
  summary:
    'An agent who envies nobody takes the next chore; when everyone envies someone, a cycle of best bundles swaps.',
  guarantee: 'EF1',
  pseudocode: [
    'for each chore:',
    '  while everyone envies someone:',
    '    each points at her best bundle; find a cycle',
    '    each on it takes the bundle she points at',
    '  choose an agent who envies nobody',
    '  she takes the chore',
  ],
  narrate,
})) satisfies ExplainAlgorithm;
