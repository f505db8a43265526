import type { Algorithm, Run } from './algorithms/algorithm';
import { indices, poolOf, toOwners, type Allocation } from './allocation';
import { EnvyGraph } from './envy';
import type { Instance } from './instance';
import { frameAt, type TraceEvent } from './trace';
import { bundleValue, formatAmount, toValuations, type Valuations } from './valuations';
import { isolate, listOf } from './words';

/** The names and numbers around one step, for writing its sentence. */
export class Narrator {
  readonly instance: Instance;
  readonly valuations: Valuations;
  readonly before: Allocation;
  readonly after: Allocation;

  constructor(instance: Instance, before: Allocation, after: Allocation) {
    this.instance = instance;
    this.valuations = toValuations(instance.values);
    this.before = before;
    this.after = after;
  }

  agent(agent: number): string {
    return isolate(this.instance.agents[agent]);
  }

  agents(agents: readonly number[]): string {
    return listOf(agents.map((agent) => this.agent(agent)));
  }

  good(good: number): string {
    return isolate(this.instance.goods[good]);
  }

  /** What the goods are worth to the agent. */
  worth(agent: number, goods: readonly number[]): string {
    return formatAmount(this.instance.values[agent], bundleValue(this.valuations, agent, goods));
  }

  /** Who envies whom after the step, and by how much. */
  envy(agent: number, other: number): string {
    const [own, theirs] = [agent, other].map((holder) =>
      bundleValue(this.valuations, agent, this.after[holder]),
    );
    const amount = (units: bigint): string => formatAmount(this.instance.values[agent], units);
    return `${this.agent(agent)} envies ${this.agent(other)} by ${amount(theirs - own)}, valuing that bundle at ${amount(theirs)} and her own at ${amount(own)}.`;
  }

  /** " Ben now envies Ada.", or nothing if the step drew no arrow to her. */
  newEnvy(agent: number): string {
    const envies = (viewer: number, allocation: Allocation): boolean =>
      bundleValue(this.valuations, viewer, allocation[agent]) >
      bundleValue(this.valuations, viewer, allocation[viewer]);
    const enviers = indices(this.after.length).filter(
      (other) => envies(other, this.after) && !envies(other, this.before),
    );
    if (enviers.length === 0) return '';
    return ` ${this.agents(enviers)} now ${enviers.length === 1 ? 'envies' : 'envy'} ${this.agent(agent)}.`;
  }
}

/** What happened at this step and why, with the real names and numbers. */
export function narrateStep(instance: Instance, algorithm: Algorithm, run: Run, step: number): string {
  const agentCount = instance.agents.length;
  const { event, allocation, step: shown } = frameAt(run.events, agentCount, step);
  if (!event) return `Every good starts in the pool. ${algorithm.summary}`;
  const narrator = new Narrator(instance, frameAt(run.events, agentCount, shown - 1).allocation, allocation);
  return algorithm.narrate?.(event, narrator, run) ?? narrateEvent(event, narrator);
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
      return narrateSwap(event.cycle, say);
    case 'assign':
      return `${listOf(say.after.map((bundle, agent) => `${say.agent(agent)} holds ${say.worth(agent, bundle)}`))}.`;
  }
}

function narrateChoice(agent: number, say: Narrator): string {
  const unenvied = new EnvyGraph(say.valuations, say.after).unenvied();
  const name = say.agent(agent);
  if (unenvied.length === 1) return `${name} is the only agent whom nobody envies, so ${name} picks next.`;
  const who =
    unenvied.length === say.after.length
      ? 'anybody'
      : listOf(
          unenvied.map((each) => say.agent(each)),
          'or',
        );
  return `Nobody envies ${who}, so any of them may pick. The turn goes to ${name}.`;
}

function narrateTake(agent: number, good: number, say: Narrator): string {
  const row = say.valuations.units[agent];
  const owners = toOwners(say.after, row.length);
  const left = poolOf(owners);
  const tied = left.filter((other) => row[other] === row[good]).map((other) => say.good(other));
  const reason =
    left.length === 0
      ? 'the last good in the pool'
      : tied.length > 0
        ? `a favourite in the pool, tied with ${listOf(tied, 'and', 3)}`
        : 'more than any other good in the pool';
  const name = say.agent(agent);
  return `${name} takes ${say.good(good)}, worth ${say.worth(agent, [good])} to ${name}: ${reason}.${say.newEnvy(agent)}`;
}

function narrateCycle(cycle: readonly number[], say: Narrator): string {
  const reasons = cycle.map((agent, place) => {
    const other = cycle[(place + 1) % cycle.length];
    const [own, theirs] = [agent, other].map((holder) => say.worth(agent, say.after[holder]));
    return `${say.agent(agent)} prefers ${say.agent(other)}’s bundle (${theirs} against ${own})`;
  });
  return `${say.agents(cycle)} envy each other${cycle.length > 2 ? ' in a cycle' : ''}: ${listOf(reasons, 'and', 3)}.`;
}

function narrateSwap(cycle: readonly number[], say: Narrator): string {
  const gains = cycle.map(
    (agent) =>
      `${say.agent(agent)} from ${say.worth(agent, say.before[agent])} to ${say.worth(agent, say.after[agent])}`,
  );
  return `Each takes the bundle she envied, so each gains: ${listOf(gains)}.`;
}
