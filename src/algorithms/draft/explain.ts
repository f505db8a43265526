import { bundleValue, indices, type TraceEvent } from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { ExplainAlgorithm } from '../common/explain';
import { narrateHandOut } from '../lipton/explain';
import { DRAFT_LINES } from './rule';

/** The good that the agent values most among these, which are not empty. */
function bestOf(say: Narrator, agent: number, goods: readonly number[]): number {
  const worth = (good: number): bigint => bundleValue(say.valuations, agent, [good]);
  return goods.reduce((best, good) => (worth(good) > worth(best) ? good : best));
}

function narrate(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'take' || event.line === DRAFT_LINES.take) return narrateHandOut(event, say);
  const { agent, good, from, line } = event;
  const name = say.agent(agent);
  const pick = `${say.good(good)}, worth ${say.worth(agent, [good])}`;
  if (from !== undefined) {
    const held = new Set(say.after.flat());
    const pool = indices(say.valuations.goodCount).filter((other) => !held.has(other));
    const free = say.worth(agent, [bestOf(say, agent, pool)]);
    return `${name} seizes ${pick} to ${name}: over 3/2 times the ${free} that the pool offers at best. ${say.agent(from)} loses it, leaves the queue and will pick again.`;
  }
  if (line === DRAFT_LINES.few)
    return `With no more goods than agents, each picks once. ${name} takes a favourite: ${pick}.`;
  return line === DRAFT_LINES.join
    ? `${name} takes a favourite from the pool: ${pick}. Nobody in the queue holds a good worth over 3/2 times that to ${name}, who joins the queue.`
    : `The queue picks again, last first, to make up for the first round. ${name} takes a favourite from the pool: ${pick}.`;
}

export default (() => ({
  summary:
    'Each agent picks a good, or seizes a far better one; those who picked go again in reverse; unenvied agents get the rest.',
  guarantee: 'EF1, 3/5-EFX, 2/3-PMMS and 4/7-GMMS',
  pseudocode: [
    'if goods ≤ agents: each picks one in turn; stop',
    'while some agent has no good:',
    '  if a good in the queue is > 3/2 × her best free:',
    '    she seizes it; its holder leaves the queue',
    '  else she picks her best free and joins the queue',
    'the queue picks once more, in reverse order',
    'an unenvied agent gets each good that is left;',
    '  meanwhile, whenever envy forms a cycle:',
    '    each on it takes the bundle she envies',
  ],
  narrate,
})) satisfies ExplainAlgorithm;
