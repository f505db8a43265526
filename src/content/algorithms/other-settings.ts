// What is said about the algorithms that also serve chores, mixed items or entitlements.

import { DOUBLE_ROUND_ROBIN_LINES, type TraceEvent } from '../../engine';
import type { Narrator } from '../narration/narrator';
import type { AlgorithmText } from '../narration/steps';
import { listOf } from '../words';

function narrateTopTrading(event: TraceEvent, say: Narrator): string | undefined {
  switch (event.type) {
    case 'choose':
      return `${say.agent(event.agent)} envies nobody, so one more chore can cause envy of at most that chore.`;
    case 'take':
      return `${say.agent(event.agent)} takes ${say.good(event.good)}, at a cost of ${say.worth(event.agent, [event.good])}.`;
    case 'cycle':
      return `Everyone envies someone, so each points at the bundle that costs her least. ${say.agents(event.cycle)} form a cycle.`;
    case 'swap': {
      const costs = event.cycle.map(
        (agent) =>
          `${say.agent(agent)} from ${say.worth(agent, say.before[agent])} to ${say.worth(agent, say.after[agent])}`,
      );
      return `Each takes the bundle that she points at, so each cost falls: ${listOf(costs)}.`;
    }
    case 'assign':
      return undefined;
  }
}

export const topTrading: AlgorithmText = {
  name: 'Top trading',
  summary:
    'An agent who envies nobody takes the next chore; when everyone envies someone, a cycle of best bundles swaps.',
  guarantee: 'EF1',
  usesTies: false,
  pseudocode: [
    'for each chore:',
    '  while everyone envies someone:',
    '    each points at her best bundle; find a cycle',
    '    each on it takes the bundle she points at',
    '  choose an agent who envies nobody',
    '  she takes the chore',
  ],
  narrate: narrateTopTrading,
};

function narratePick(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type === 'choose') return `The turn goes to ${say.agent(event.agent)}, whoever envies whom.`;
  if (event.type !== 'take') return undefined;
  const [name, amount] = [say.agent(event.agent), say.worth(event.agent, [event.good])];
  const price = say.valuations.kind === 'chores' ? `at a cost of ${amount}` : `worth ${amount} to ${name}`;
  return `${name} takes ${say.good(event.good)}, ${price}: the best on offer.`;
}

export const doubleRoundRobin: AlgorithmText = {
  name: 'Double round robin',
  summary: 'The agents take turns at the items that nobody wants, and then in reverse order at the rest.',
  guarantee: 'EF1',
  usesTies: false,
  pseudocode: [
    'while an item that nobody values above 0 is left:',
    '  the turn passes on, to end at the last agent',
    '  she takes her best of those items',
    'while the pool has items:',
    '  the turn passes back, from the last agent',
    '  she takes her best item, if it is above 0',
    '  or else she passes',
  ],
  narrate: (event, say) =>
    event.type === 'choose' && event.line === DOUBLE_ROUND_ROBIN_LINES.pass
      ? `Nothing that is left is worth more than 0 to ${say.agent(event.agent)}, who passes from now on.`
      : narratePick(event, say),
};

export const picking: AlgorithmText = {
  name: 'Picking sequence',
  summary:
    'Each takes her best item when the sequence names her. Unless one is given, turns are in proportion to entitlements.',
  guarantee: 'EF1, if no sequence is given',
  usesTies: false,
  pseudocode: [
    'while the pool has items:',
    '  the turn passes to the next agent in the sequence',
    '  she takes her best item in the pool',
  ],
  narrate: narratePick,
};
