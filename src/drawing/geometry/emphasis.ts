import { Narrator } from '../../content/narration/narrator';
import type { Scene } from '../../document/scene';

export function narratorOf({ doc, allocation }: Scene): Narrator {
  return new Narrator(doc.instance, allocation, allocation);
}

/** The arrows of the cycle that this step finds or swaps, as "agent-other". */
export function litArrows({ event, envy }: Scene): Set<string> {
  if (event?.type !== 'cycle' && event?.type !== 'swap') return new Set();
  const arrows = event.cycle.map((agent, place) => [agent, event.cycle[(place + 1) % event.cycle.length]]);
  // After the swap the cycle's arrows are lit only while they fade; one that remains is new envy.
  const lit = arrows.filter(([agent, other]) => event.type === 'cycle' || !envy.envies(agent, other));
  return new Set(lit.map((arrow) => arrow.join('-')));
}

/** The agents that this step is about. */
export function actors({ event }: Pick<Scene, 'event'>): readonly number[] {
  if (!event || event.type === 'assign') return [];
  return 'cycle' in event ? event.cycle : [event.agent];
}
