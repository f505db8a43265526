import { countOf, type Run, type TraceEvent } from '../../engine';
import { Narrator } from '../../explain/narrator';
import { narrateStep } from '../../explain/steps';
import { listOf } from '../../explain/words';
import type { ExplainAlgorithm } from '../common/explain';
import { orderedAsPiles, rankedRun, sortedInstance } from './pictures';

const MAX_VALUES = 9;

function narrate(event: TraceEvent, say: Narrator, run: Run): string | undefined {
  const sorted = sortedInstance(say.instance);
  if (event.type === 'sort') {
    const row = `${say.agent(0)}’s becomes ${listOf(sorted.values[0], 'and', MAX_VALUES)}`;
    return `Each row is sorted, best first: ${row}. Rank 1 stands for each agent’s own best good, so now all want the same things.`;
  }
  if (event.type === 'ranked')
    return narrateStep(
      sorted,
      { summary: '', narrate: narrateRank },
      rankedRun(run),
      run.events.indexOf(event),
    );
  if (event.type !== 'take') return undefined;
  const { agent, good } = event;
  const [name, rank] = [say.agent(agent), say.before.flat().length];
  const gone =
    rank === 0 ? 'No good is gone yet' : `Only ${countOf(rank, 'good')} ${rank === 1 ? 'is' : 'are'} gone`;
  return `${name} trades rank ${rank + 1}, worth ${sorted.values[agent][rank]}, for ${say.good(good)}, worth ${say.worth(agent, [good])}. ${gone}, so ${rank === 0 ? `${name}’s best` : `one of ${name}’s best ${rank + 1}`} had to be free.`;
}

function narrateRank(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'take') return undefined;
  const { agent, good } = event;
  return `${say.agent(agent)} takes rank ${good + 1}, the best that is left, ${say.worthTo(agent, say.worth(agent, [good]))}.${say.newEnvy(agent)}`;
}

export default (() => ({
  summary: 'Run Algorithm 1 as if all ranked the goods alike, then trade each rank for a real good.',
  start: 'Each pile is one agent’s row of values.',
  guarantee: '2/3-MMS',
  pseudocode: [
    'sort each row, so that columns become ranks',
    'while ranks are left:',
    '  choose an agent whom nobody envies',
    '  she takes the best rank that is left',
    '  while the envy graph has a cycle:',
    '    each on it takes the ranks she envies',
    'for each rank, the best first:',
    '  its owner takes her best real good',
  ],
  noSwaps: 'swaps only ranks, never bundles of goods',
  narrate,
  picture: orderedAsPiles,
})) satisfies ExplainAlgorithm;
