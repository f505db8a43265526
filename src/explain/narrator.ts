import {
  bundleValue,
  envies,
  formatAmount,
  indices,
  marginalValue,
  matchingAmount,
  toValuations,
  type Allocation,
  type Instance,
  type Valuations,
} from '../engine';
import { vocabularyOf, type Vocabulary } from './vocabulary';
import { isolate, listOf, shortName } from './words';

/** The names and numbers around one step, for writing its sentence. */
export class Narrator {
  readonly valuations: Valuations;
  readonly words: Vocabulary;

  constructor(
    readonly instance: Instance,
    readonly before: Allocation,
    readonly after: Allocation = before,
  ) {
    this.valuations = toValuations(instance);
    this.words = vocabularyOf(instance);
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

  /** "Bike and Rug", or "nothing". Past `limit` goods, the rest are counted. */
  goodList(goods: readonly number[], limit?: number): string {
    const names = goods.map((good) => this.good(good));
    return listOf(names, 'and', limit) || 'nothing';
  }

  /** What the goods are worth to the agent. */
  worth(agent: number, goods: readonly number[]): string {
    return formatAmount(this.instance, agent, bundleValue(this.valuations, agent, goods));
  }

  /** "worth 8 to Ada", or "at a cost of 8 to Ada". */
  worthTo(agent: number, amount: string): string {
    const name = this.agent(agent);
    return this.valuations.inCosts ? `at a cost of ${amount} to ${name}` : `worth ${amount} to ${name}`;
  }

  /** A good's number for the agent. With combinations, one in the pool shows what it would add to her bundle. */
  shownValue(agent: number, good: number): string {
    const { instance, valuations, after } = this;
    if (valuations.combinations.length === 0 || after.some((bundle) => bundle.includes(good)))
      return instance.values[agent][good];
    return formatAmount(instance, agent, marginalValue(valuations, agent, after[agent], good));
  }

  /** How much better one amount is than another. */
  gap(agent: number, worse: bigint, better: bigint): string {
    return formatAmount(this.instance, agent, this.valuations.inCosts ? worse - better : better - worse);
  }

  /** An amount in the other's hands; where their entitlements differ, with what would match it in the agent's. */
  scaled(agent: number, other: number, units: bigint): string {
    const [plain, matching] = [units, matchingAmount(this.valuations, agent, other, units)].map((each) =>
      formatAmount(this.instance, agent, each),
    );
    return plain === matching ? plain : `${plain} (like ${matching} at ${this.agent(agent)}’s entitlement)`;
  }

  /** "12 for Ada, 9 for Ben and 10 for Chen", after the step. */
  values(agents: readonly number[]): string {
    return listOf(agents.map((agent) => `${this.worth(agent, this.after[agent])} for ${this.agent(agent)}`));
  }

  /** "Ada from 8 to 14 and Ben from 9 to 12", over the step. */
  changes(agents: readonly number[]): string {
    const change = (agent: number): string =>
      `${this.agent(agent)} from ${this.worth(agent, this.before[agent])} to ${this.worth(agent, this.after[agent])}`;
    return listOf(agents.map(change));
  }

  /** Who envies whom after the step, and by how much. */
  envy(agent: number, other: number): string {
    const [own, theirs] = [agent, other].map((holder) =>
      bundleValue(this.valuations, agent, this.after[holder]),
    );
    const gap = this.gap(agent, own, matchingAmount(this.valuations, agent, other, theirs));
    const verb = this.valuations.inCosts ? 'putting that bundle’s cost at' : 'valuing that bundle at';
    return `${this.agent(agent)} envies ${this.agent(other)} by ${gap}, ${verb} ${this.scaled(agent, other, theirs)} against ${this.worth(agent, this.after[agent])}.`;
  }

  /** " Ben now envies Ada.", for the arrows that the step drew to or from her; nothing if it drew none. */
  newEnvy(agent: number): string {
    const isNew = (from: number, to: number): boolean =>
      envies(this.valuations, this.after, from, to) && !envies(this.valuations, this.before, from, to);
    const others = indices(this.after.length);
    const enviers = others.filter((other) => isNew(other, agent));
    // Only a chore can make its taker envious.
    const envied = this.valuations.monotone ? [] : others.filter((other) => isNew(agent, other));
    const sentence = (who: readonly number[], whom: readonly number[]): string =>
      who.length * whom.length === 0
        ? ''
        : ` ${this.agents(who)} now ${who.length === 1 ? 'envies' : 'envy'} ${this.agents(whom)}.`;
    return sentence(enviers, [agent]) + sentence([agent], envied);
  }
}
