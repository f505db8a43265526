import { countOf, DOUBLE_ROUND_ROBIN_LINES, type Run, type TraceEvent } from '../../../engine';
import type { Narrator } from '../../narration/narrator';

export function narrateTopTrading(event: TraceEvent, say: Narrator): string | undefined {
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

export function narrateDoubleRoundRobin(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'choose' && event.type !== 'take') return undefined;
  const { agent, line } = event;
  const name = say.agent(agent);
  const { choose, pass } = DOUBLE_ROUND_ROBIN_LINES;
  const unwanted = line < choose;
  if (event.type === 'take') {
    const among = unwanted ? 'of those that nobody wants' : 'of those that are left';
    return `${name} takes ${say.good(event.good)}, ${say.worthTo(agent, say.worth(agent, [event.good]))}: the best ${among}.${say.newEnvy(agent)}`;
  }
  if (line === pass) return `Nothing that is left is worth more than 0 to ${name}, who passes from now on.`;
  return unwanted
    ? `Nobody wants some of the ${say.words.item}s, so those go first, in turn. The turn goes to ${name}.`
    : `What somebody wants goes in reverse order, from the last agent. The turn goes to ${name}.`;
}

export function narrateTurn(event: TraceEvent, say: Narrator, { events }: Run): string | undefined {
  if (event.type !== 'choose') return undefined;
  const { agent } = event;
  const name = say.agent(agent);
  const turns = events.filter((each) => each.type === 'choose' && each.agent === agent).length;
  const entitlement = say.valuations.weights
    ? `, with an entitlement of ${say.instance.weights?.[agent]},`
    : '';
  return `The sequence names ${name}, who${entitlement} gets ${turns} of the ${countOf(say.valuations.goodCount, 'pick')}.`;
}
