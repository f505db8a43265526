import type { Run } from '../../engine';
import { fromOwners, indices, NOBODY, rotate, toOwners, type Bundle } from '../../engine/model/allocation';
import { EnvyGraph } from '../../engine/model/envy-graph';
import type { TraceEvent } from '../../engine/model/run';
import { marginalValue, type Valuations } from '../../engine/model/valuations';

/** The moves that picking algorithms are made of. Each changes the allocation and records its event. */
export class Recorder {
  readonly envy: EnvyGraph;
  private readonly events: TraceEvent[] = [];
  private bundles: number[][];
  private readonly free: number[];
  private lastChosen = NOBODY;

  constructor(private readonly valuations: Valuations) {
    this.envy = new EnvyGraph(valuations);
    this.bundles = indices(valuations.agentCount).map(() => []);
    this.free = indices(valuations.goodCount);
  }

  /** The free goods, in index order. */
  get pool(): readonly number[] {
    return this.free;
  }

  /** What the good would add to her bundle. */
  gain(agent: number, good: number): bigint {
    return marginalValue(this.valuations, agent, this.bundles[agent], good);
  }

  /** The lowest index among the free goods that add most. */
  favourite(agent: number, among: readonly number[] = this.free): number {
    const [{ valuations }, bundle] = [this, this.bundles[agent]];
    let best = among[0];
    let maxGain = marginalValue(valuations, agent, bundle, best);
    for (let place = 1; place < among.length; place++) {
      const gain = marginalValue(valuations, agent, bundle, among[place]);
      if (gain <= maxGain) continue;
      best = among[place];
      maxGain = gain;
    }
    return best;
  }

  /** The first, or in turn the next after the last chosen. One exists whenever the envy graph has no cycle. */
  nextUnenvied(inTurn: boolean): number {
    const { agentCount } = this.valuations;
    const start = inTurn ? this.lastChosen + 1 : 0;
    for (let offset = 0; offset < agentCount; offset++) {
      const agent = (start + offset) % agentCount;
      if (!this.envy.isEnvied(agent)) return agent;
    }
    throw new Error('Every agent is envied, so a cycle was left unswapped.');
  }

  choose(agent: number, line: number): void {
    this.lastChosen = agent;
    this.events.push({ type: 'choose', agent, line });
  }

  take(agent: number, good: number, line: number): void {
    this.give(agent, good);
    this.events.push({ type: 'take', agent, good, line });
  }

  receive(agent: number, goods: Bundle, line: number): void {
    for (const good of goods) this.give(agent, good);
    this.events.push({ type: 'receive', agent, goods, line });
  }

  /** For an event that changes no bundle. */
  record(event: TraceEvent): void {
    this.events.push(event);
  }

  /** An agent with nothing takes the only good of another. */
  takeFrom(agent: number, from: number, line: number): void {
    this.events.push({ type: 'take', agent, good: this.bundles[from][0], from, line });
    this.rotate([agent, from]);
  }

  /** Records the cycle on `line` and its swap on the next. */
  swap(cycle: readonly number[], line: number): void {
    this.events.push({ type: 'cycle', cycle, line }, { type: 'swap', cycle, line: line + 1 });
    this.rotate(cycle);
  }

  result(): Run {
    const { agentCount, goodCount } = this.valuations;
    return { events: this.events, allocation: fromOwners(toOwners(this.bundles, goodCount), agentCount) };
  }

  private give(agent: number, good: number): void {
    this.free.splice(this.free.indexOf(good), 1);
    this.envy.give(agent, this.bundles[agent], good);
    this.bundles[agent].push(good);
  }

  private rotate(cycle: readonly number[]): void {
    this.bundles = rotate(this.bundles, cycle);
    this.envy.swap(cycle);
  }
}
