import {
  EnvyGraph,
  indices,
  modelOf,
  PlayedRun,
  toValuations,
  type Choice,
  type Instance,
} from '../../engine';
import { Narrator } from './narrator';

/** Why the choice cannot come after these, with its numbers; null if it can. */
export function objectionTo(instance: Instance, choices: readonly Choice[], choice: Choice): string | null {
  const valuations = toValuations(instance);
  const played = new PlayedRun(valuations, choices);
  if (played.allows(choice)) return null;
  const { allocation } = played.result();
  const say = new Narrator(instance, allocation, allocation);
  const next = played.suggestion('first');
  if (!next) return 'The run is over: the pool is empty and no swap is due.';
  const envy = new EnvyGraph(valuations, allocation);
  if (next.type === 'good') return objectionToTake(say, played.picker ?? 0, choice, next.good);
  if (valuations.inCosts) return objectionInTopTrading(say, envy, choice, next);
  if (next.type === 'cycle') {
    if (choice.type === 'cycle')
      return `${say.agents(choice.cycle)} do not envy each other in a cycle, but ${say.agents(next.cycle)} do.`;
    return `${say.agents(next.cycle)} envy each other in a cycle, and a cycle must swap before anything else.`;
  }
  if (choice.type !== 'agent') return 'First choose an agent whom nobody envies.';
  const envier = indices(valuations.agentCount).find((other) => envy.envies(other, choice.agent)) ?? 0;
  return `${say.agent(choice.agent)} cannot pick: ${say.envy(envier, choice.agent)}`;
}

function objectionToTake(say: Narrator, picker: number, choice: Choice, favourite: number): string {
  const name = say.agent(picker);
  if (choice.type !== 'good') return `${name} has been chosen, and must take a ${say.words.item} first.`;
  const holder = say.after.findIndex((bundle) => bundle.includes(choice.good));
  if (holder >= 0) return `${say.good(choice.good)} is not in the pool: ${say.agent(holder)} holds it.`;
  return `${say.good(choice.good)} is worth ${say.shownValue(picker, choice.good)} to ${name}, but ${say.good(favourite)} is worth ${say.shownValue(picker, favourite)}. ${name} must take a favourite.`;
}

function objectionInTopTrading(say: Narrator, envy: EnvyGraph, choice: Choice, next: Choice): string {
  if (choice.type === 'agent')
    return `${say.agent(choice.agent)} cannot take a chore: ${say.envy(choice.agent, envy.topChoice(choice.agent))}`;
  if (next.type !== 'cycle')
    return `${choice.type === 'cycle' ? 'Someone envies nobody, so no swap is due. ' : ''}First choose an agent who envies nobody.`;
  if (choice.type !== 'cycle') return 'Everyone envies someone, so a cycle must swap before anything else.';
  const agent = envy.firstDeniedTopChoice(choice.cycle) ?? choice.cycle[0];
  return `In that swap ${say.agent(agent)} would not get the least costly bundle, which is ${say.agent(envy.topChoice(agent))}’s. Only a cycle of best bundles is sure to keep EF1.`;
}

/** Asks for the kind of choice that is due. */
export function promptFor(say: Narrator, due: Choice['type'] | null, picker: number): string {
  const { setting } = say.valuations;
  if (!due)
    return `The run is over. However you chose, the result is ${modelOf(setting).plainGoods ? 'EFL' : 'EF1'}.`;
  const moves =
    setting === 'chores'
      ? {
          cycle: 'a cycle in which each gets a best bundle',
          agent: 'an agent who envies nobody',
          good: `any chore for ${say.agent(picker)}`,
        }
      : {
          cycle: 'an envy cycle to swap',
          agent: 'an agent whom nobody envies',
          good: `a favourite good for ${say.agent(picker)}`,
        };
  return `Your move: choose ${moves[due]}.`;
}
