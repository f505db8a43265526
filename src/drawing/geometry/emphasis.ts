import { cycleArrows } from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { AgentPair, GraphMarks } from '../../explain/picture';
import type { Scene } from '../../explain/scene';
import { shorten } from '../../explain/words';

export function narratorOf({ doc, allocation }: Scene): Narrator {
  return new Narrator(doc.instance, allocation, allocation);
}

/** The arrows of the cycle that this step finds or swaps, as "agent-other". */
export function litArrows({ event, envy }: Scene): Set<string> {
  if (event?.type !== 'cycle' && event?.type !== 'swap') return new Set();
  // After the swap the cycle's arrows are lit only while they fade; one that remains is new envy.
  const lit = cycleArrows(event.cycle).filter(
    ([agent, other]) => event.type === 'cycle' || !envy.envies(agent, other),
  );
  return new Set(lit.map((arrow) => arrow.join('-')));
}

/** From this many agents the graph is a tangle, so the arrows that do not matter fade. */
const MIN_IN_A_TANGLE = 7;

/** The arrows of a walk, which runs against them. */
export function walkArrows(walk: readonly number[]): Set<string> {
  return new Set(walk.slice(1).map((envier, place) => `${envier}-${walk[place]}`));
}

/** Whether an arrow matters to this step, or to the agent at whose values it is shown. */
export function arrowMatters(scene: Scene, { viewer, walk }: GraphMarks): (pair: AgentPair) => boolean {
  if (scene.allocation.length < MIN_IN_A_TANGLE) return () => true;
  const lit = walk ? walkArrows(walk) : litArrows(scene);
  const { event } = scene;
  // A pick can only end her own envy and start envy of her.
  const picker = event && 'agent' in event ? event.agent : null;
  const matters = ([agent, other]: AgentPair): boolean =>
    lit.has(`${agent}-${other}`) || agent === viewer || (other === viewer && picker === viewer);
  // With no arrow to bring forward, none fades.
  return scene.envy.pairs().some(matters) ? matters : () => true;
}

/** The agents who can take one more item without harm to EF1: the unenvied, or for chores those who envy nobody. */
export function readyAgents({ envy, valuations }: Scene): {
  readonly agents: readonly number[];
  readonly label: string;
} {
  return valuations.inCosts
    ? { agents: envy.unenvious(), label: 'envies nobody' }
    : { agents: envy.unenvied(), label: 'unenvied' };
}

/** " ×2" after the name of an agent with an entitlement of 2; nothing if all are equal. */
export function entitlementMark({ doc, valuations }: Scene, agent: number): string {
  const weight = valuations.weights && doc.instance.weights?.[agent];
  return weight ? ` ×${shorten(weight, 5)}` : '';
}
