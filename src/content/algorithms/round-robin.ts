import type { AlgorithmText } from '../narration/steps';

export const roundRobin: AlgorithmText = {
  name: 'Round robin',
  summary: 'The agents take turns in a fixed order, and each takes her favourite good in the pool.',
  guarantee: 'EF1, but only 1/n-GMMS',
  usesTies: false,
  pseudocode: [
    'while the pool has goods:',
    '  the turn passes to the next agent in line',
    '  she takes her favourite good in the pool',
  ],
  narrate(event, say) {
    if (event.type !== 'choose') return undefined;
    const { agent } = event;
    const round = say.after[agent].length + 1;
    return agent === 0
      ? `Round ${round} begins. ${say.agent(agent)} is first in line, as in every round.`
      : `${say.agent(agent)} follows ${say.agent(agent - 1)} in round ${round}. The order is fixed, whoever envies whom.`;
  },
};
