import { settingName, type TraceEvent } from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { ExplainAlgorithm } from '../common/explain';

function narrate(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'choose') return undefined;
  const { agent } = event;
  const round = say.after[agent].length + 1;
  return agent === 0
    ? `Round ${round} begins. ${say.agent(agent)} is first in line, as in every round.`
    : `${say.agent(agent)} follows ${say.agent(agent - 1)} in round ${round}. The order is fixed, whoever envies whom.`;
}

export default (({ item, favourite }, { setting, plain, plainGoods, signed }) => ({
  summary: `The agents take turns in a fixed order, and each takes her ${favourite} ${item} in the pool.`,
  guarantee: plainGoods
    ? 'EF1, but only 1/n-GMMS'
    : plain && !signed
      ? 'EF1'
      : `none for ${settingName(setting)}, not even EF1`,
  proof: 'turns',
  pseudocode: [
    `while the pool has ${item}s:`,
    '  the turn passes to the next agent in line',
    `  she takes her ${favourite} ${item} in the pool`,
  ],
  narrate,
})) satisfies ExplainAlgorithm;
