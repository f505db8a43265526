import {
  bundleValue,
  formatAmount,
  indices,
  judgePair,
  toValuations,
  type Allocation,
  type Instance,
  type Valuations,
} from '../../engine';
import { isolate, listOf, shortName } from '../words';

/** The names and numbers around one step, for writing its sentence. */
export class Narrator {
  readonly valuations: Valuations;

  constructor(
    readonly instance: Instance,
    readonly before: Allocation,
    readonly after: Allocation,
  ) {
    this.valuations = toValuations(instance);
  }

  agent(agent: number): string {
    return isolate(shortName(this.instance.agents, agent));
  }

  agents(agents: readonly number[]): string {
    return listOf(agents.map((agent) => this.agent(agent)));
  }

  good(good: number): string {
    return isolate(shortName(this.instance.goods, good));
  }

  /** What the goods are worth to the agent. */
  worth(agent: number, goods: readonly number[]): string {
    return formatAmount(this.instance, agent, bundleValue(this.valuations, agent, goods));
  }

  /** "12 for Ada, 9 for Ben and 10 for Chen", after the step. */
  values(agents: readonly number[]): string {
    return listOf(agents.map((agent) => `${this.worth(agent, this.after[agent])} for ${this.agent(agent)}`));
  }

  /** Who envies whom after the step, and by how much. */
  envy(agent: number, other: number): string {
    const [own, theirs] = [agent, other].map((holder) =>
      bundleValue(this.valuations, agent, this.after[holder]),
    );
    const amount = (units: bigint): string => formatAmount(this.instance, agent, units);
    return `${this.agent(agent)} envies ${this.agent(other)} by ${amount(theirs - own)}, valuing that bundle at ${amount(theirs)} against ${amount(own)}.`;
  }

  /** " Ben now envies Ada.", or nothing if the step drew no arrow to her. */
  newEnvy(agent: number): string {
    const envies = (viewer: number, allocation: Allocation): boolean =>
      !judgePair('ef', this.valuations, allocation, viewer, agent).holds;
    const enviers = indices(this.after.length).filter(
      (other) => envies(other, this.after) && !envies(other, this.before),
    );
    if (enviers.length === 0) return '';
    return ` ${this.agents(enviers)} now ${enviers.length === 1 ? 'envies' : 'envy'} ${this.agent(agent)}.`;
  }
}
