import { bundleValue, countOf, DRAFT_LINES, EnvyGraph, indices, type TraceEvent } from '../../../engine';
import type { Narrator } from '../../narration/narrator';

export function narrateRoundRobin(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'choose') return undefined;
  const { agent } = event;
  const round = say.after[agent].length + 1;
  return agent === 0
    ? `Round ${round} begins. ${say.agent(agent)} is first in line, as in every round.`
    : `${say.agent(agent)} follows ${say.agent(agent - 1)} in round ${round}. The order is fixed, whoever envies whom.`;
}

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

/** The good that the agent values most among these, which are not empty. */
function bestOf(say: Narrator, agent: number, goods: readonly number[]): number {
  const worth = (good: number): bigint => bundleValue(say.valuations, agent, [good]);
  return goods.reduce((best, good) => (worth(good) > worth(best) ? good : best));
}

export function narrateDraft(event: TraceEvent, say: Narrator): string | undefined {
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
