import { EnvyGraph, indices, PlayedRun, toValuations, type Choice, type Instance } from '../../engine';
import { Narrator } from './narrator';

/** Why the choice cannot come after these, with its numbers; null if it can. */
export function objectionTo(instance: Instance, choices: readonly Choice[], choice: Choice): string | null {
  const valuations = toValuations(instance);
  const played = new PlayedRun(valuations, choices);
  if (played.allows(choice)) return null;
  const { allocation } = played.result();
  const say = new Narrator(instance, allocation, allocation);
  const next = played.suggestion('first');
  if (!next) return 'The run is over: the pool is empty and no cycle is left.';
  if (next.type === 'cycle') {
    if (choice.type === 'cycle')
      return `${say.agents(choice.cycle)} do not envy each other in a cycle, but ${say.agents(next.cycle)} do.`;
    return `${say.agents(next.cycle)} envy each other in a cycle, and a cycle must swap before anything else.`;
  }
  if (next.type === 'good') {
    const picker = played.picker ?? 0;
    const name = say.agent(picker);
    if (choice.type !== 'good') return `${name} has been chosen, and must take a good first.`;
    const holder = allocation.findIndex((bundle) => bundle.includes(choice.good));
    if (holder >= 0) return `${say.good(choice.good)} is not in the pool: ${say.agent(holder)} holds it.`;
    return `${say.good(choice.good)} is worth ${say.worth(picker, [choice.good])} to ${name}, but ${say.good(next.good)} is worth ${say.worth(picker, [next.good])}. ${name} must take a favourite.`;
  }
  if (choice.type !== 'agent') return 'First choose an agent whom nobody envies.';
  const envy = new EnvyGraph(valuations, allocation);
  const envier = indices(valuations.agentCount).find((other) => envy.envies(other, choice.agent)) ?? 0;
  return `${say.agent(choice.agent)} cannot pick: ${say.envy(envier, choice.agent)}`;
}
