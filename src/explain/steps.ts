import {
  cycleArrows,
  EnvyGraph,
  formatAmount,
  frameAt,
  marginalValue,
  poolOf,
  toOwners,
  type Instance,
  type Run,
  type TraceEvent,
} from '../engine';
import { Narrator } from './narrator';
import { vocabularyOf } from './vocabulary';
import { listOf } from './words';

/** How an algorithm's run is told. */
export interface Story {
  /** The rule, in a sentence. */
  readonly summary: string;
  /** What step 0 shows, if not the pool. */
  readonly start?: string;
  /** The sentence for a step. The default ones say that an unenvied agent is chosen, and takes her favourite. */
  readonly narrate?: (event: TraceEvent, narrator: Narrator, run: Run) => string | undefined;
}

/** What happened at this step and why, with the real names and numbers. */
export function narrateStep(
  instance: Instance,
  { start, summary, narrate }: Story,
  run: Run,
  step: number,
): string {
  const agentCount = instance.agents.length;
  const { event, allocation, step: shown } = frameAt(run.events, agentCount, step);
  if (!event) return `${start ?? `Every ${vocabularyOf(instance).item} starts in the pool.`} ${summary}`;
  const narrator = new Narrator(instance, frameAt(run.events, agentCount, shown - 1).allocation, allocation);
  return narrate?.(event, narrator, run) ?? narrateEvent(event, narrator);
}

function narrateEvent(event: TraceEvent, say: Narrator): string {
  switch (event.type) {
    case 'choose':
      return narrateChoice(event.agent, say);
    case 'take':
      return narrateTake(event.agent, event.good, say);
    case 'cycle':
      return narrateCycle(event.cycle, say);
    case 'swap':
      return `Each takes the envied bundle, so each gains: ${say.changes(event.cycle)}.`;
    default:
      return `${listOf(say.after.map((bundle, agent) => `${say.agent(agent)} ${say.words.holds} ${say.worth(agent, bundle)}`))}.`;
  }
}

function narrateChoice(agent: number, say: Narrator): string {
  const unenvied = new EnvyGraph(say.valuations, say.after).unenvied();
  const name = say.agent(agent);
  if (unenvied.length === 1) return `${name} is the only agent whom nobody envies, so ${name} picks next.`;
  const names = unenvied.map((each) => say.agent(each));
  const who = unenvied.length === say.after.length ? 'anybody' : listOf(names, 'or');
  return `Nobody envies ${who}, so any of them may pick. The turn goes to ${name}.`;
}

function narrateTake(agent: number, good: number, say: Narrator): string {
  const { valuations, words } = say;
  const gain = (item: number): bigint => marginalValue(valuations, agent, say.before[agent], item);
  const left = poolOf(toOwners(say.after, valuations.goodCount));
  const tied = left.filter((other) => gain(other) === gain(good)).map((other) => say.good(other));
  const reason =
    left.length === 0
      ? `the last ${words.item} in the pool`
      : tied.length > 0
        ? `${valuations.inCosts ? 'the least disliked' : 'a favourite'} in the pool, tied with ${listOf(tied, 'and', 3)}`
        : `${words.more} than any other ${words.item} in the pool`;
  const name = say.agent(agent);
  const amount = formatAmount(say.instance, agent, gain(good));
  const price =
    valuations.combinations.length > 0
      ? `which adds ${amount} to ${name}’s bundle`
      : say.worthTo(agent, amount);
  return `${name} takes ${say.good(good)}, ${price}: ${reason}.${say.newEnvy(agent)}`;
}

function narrateCycle(cycle: readonly number[], say: Narrator): string {
  const reasons = cycleArrows(cycle).map(([agent, other]) => {
    const [own, theirs] = [agent, other].map((holder) => say.worth(agent, say.after[holder]));
    return `${say.agent(agent)} prefers ${say.agent(other)}’s bundle (${theirs} against ${own})`;
  });
  return `${say.agents(cycle)} envy each other${cycle.length > 2 ? ' in a cycle' : ''}: ${listOf(reasons, 'and', 3)}.`;
}
