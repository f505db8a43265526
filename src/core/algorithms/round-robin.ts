import { atOnce } from '../anytime';
import type { Valuations } from '../valuations';
import type { Algorithm, Run } from './algorithm';
import { Recorder } from './recorder';

const LINES = { choose: 1, take: 2 } as const;

function runRoundRobin(valuations: Valuations): Run {
  const recorder = new Recorder(valuations);
  for (let turn = 0; recorder.pool.length > 0; turn++) {
    const agent = turn % valuations.agentCount;
    recorder.choose(agent, LINES.choose);
    recorder.take(agent, recorder.favourite(agent), LINES.take);
  }
  return recorder.result();
}

export const roundRobin: Algorithm = {
  name: 'Round robin',
  summary: 'The agents take turns in a fixed order, and each takes her favourite good in the pool.',
  guarantee: 'EF1, but only 1/n-GMMS',
  usesTies: false,
  pseudocode: [
    'while the pool has goods:',
    '  the turn passes to the next agent in line',
    '  she takes her favourite good in the pool',
  ],
  run: (valuations) => atOnce(runRoundRobin(valuations)),
  narrate(event, say) {
    if (event.type !== 'choose') return undefined;
    const { agent } = event;
    const round = say.after[agent].length + 1;
    return agent === 0
      ? `Round ${round} begins. ${say.agent(agent)} is first in line, as in every round.`
      : `${say.agent(agent)} follows ${say.agent(agent - 1)} in round ${round}. The order is fixed, whoever envies whom.`;
  },
};
