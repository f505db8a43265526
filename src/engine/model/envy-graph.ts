import { cycleArrows, indices, rotate, type Allocation, type Bundle } from './allocation';
import { matchingAmount } from './claims';
import { bundleValue, marginalValue, type Valuations } from './valuations';

// Neighbouring steps of a run share all their bundles but one, so the last allocation's sums are worth keeping.
const lastWorth = new WeakMap<Valuations, ReadonlyMap<string, readonly bigint[]>>();

/** `worth[holder][viewer]`: what the holder's bundle is worth to the viewer. */
function bundleWorth(valuations: Valuations, allocation: Allocation): bigint[][] {
  const known = lastWorth.get(valuations);
  const sums = allocation.map((bundle): [string, readonly bigint[]] => {
    const key = bundle.join();
    return [key, known?.get(key) ?? allocation.map((_, viewer) => bundleValue(valuations, viewer, bundle))];
  });
  lastWorth.set(valuations, new Map(sums));
  return sums.map(([, worth]) => [...worth]);
}

/** Who envies whom, kept up to date as goods are taken and bundles swapped. */
export class EnvyGraph {
  private readonly size: number;
  private worth: bigint[][];
  /** Row `agent`, column `other` is 1 where she envies the other. It keeps cycle search off the bigints. */
  private readonly arrows: number[];
  private readonly enviers: number[];

  constructor(
    private readonly valuations: Valuations,
    allocation?: Allocation,
  ) {
    const agents = indices(valuations.agentCount);
    this.size = agents.length;
    this.worth = allocation ? bundleWorth(valuations, allocation) : agents.map(() => agents.map(() => 0n));
    this.arrows = indices(this.size * this.size).fill(0);
    this.enviers = agents.map(() => 0);
    if (allocation) for (const agent of agents) this.refresh(agent);
  }

  /** What the holder's bundle is worth to the viewer. */
  value(viewer: number, holder: number): bigint {
    return this.worth[holder][viewer];
  }

  envies(agent: number, other: number): boolean {
    return this.arrows[agent * this.size + other] === 1;
  }

  isEnvied(agent: number): boolean {
    return this.enviers[agent] > 0;
  }

  unenvied(): number[] {
    return indices(this.size).filter((agent) => !this.isEnvied(agent));
  }

  /** Those who envy nobody. */
  unenvious(): number[] {
    const agents = indices(this.size);
    return agents.filter((agent) => !agents.some((other) => this.envies(agent, other)));
  }

  /** The first holder of the bundle that she likes best. */
  topChoice(agent: number): number {
    return indices(this.size).reduce((best, holder) =>
      this.value(agent, holder) > this.value(agent, best) ? holder : best,
    );
  }

  /** The cycle reached from this agent when each points at her top choice. Everyone must envy someone. */
  topTradingCycle(start = 0): number[] {
    const path: number[] = [];
    let agent = start;
    for (; !path.includes(agent); agent = this.topChoice(agent)) path.push(agent);
    return path.slice(path.indexOf(agent));
  }

  /** The first agent on the cycle whom its swap would not give a bundle that she likes best. */
  firstDeniedTopChoice(cycle: readonly number[]): number | undefined {
    return cycleArrows(cycle).find(
      ([agent, next]) => this.value(agent, next) < this.value(agent, this.topChoice(agent)),
    )?.[0];
  }

  /** Every [agent, other] in which she envies the other. */
  pairs(): [number, number][] {
    const agents = indices(this.size);
    return agents.flatMap((agent) =>
      agents.filter((other) => this.envies(agent, other)).map((other): [number, number] => [agent, other]),
    );
  }

  /** Adds the good to the agent’s bundle, which is passed as it was before. */
  give(agent: number, bundle: Bundle, good: number): void {
    const worth = this.worth[agent];
    for (let viewer = 0; viewer < this.size; viewer++)
      worth[viewer] += marginalValue(this.valuations, viewer, bundle, good);
    this.refresh(agent);
  }

  swap(cycle: readonly number[]): void {
    this.worth = rotate(this.worth, cycle);
    for (const agent of cycle) this.refresh(agent);
  }

  /** Depth first from the lowest agent, lowest neighbour first; the first back edge closes it. Links rely on this. */
  findCycle(): number[] | null {
    const { size, arrows } = this;
    const visited = this.enviers.map(() => false);
    const onPath = visited.slice();
    const path: number[] = [];
    const visit = (agent: number): number[] | null => {
      visited[agent] = onPath[agent] = true;
      path.push(agent);
      for (let other = 0; other < size; other++) {
        if (arrows[agent * size + other] === 0) continue;
        const cycle = onPath[other] ? path.slice(path.indexOf(other)) : visited[other] ? null : visit(other);
        if (cycle) return cycle;
      }
      onPath[agent] = false;
      path.pop();
      return null;
    };
    for (let agent = 0; agent < size; agent++) {
      const cycle = visited[agent] ? null : visit(agent);
      if (cycle) return cycle;
    }
    return null;
  }

  isCycle(cycle: readonly number[]): boolean {
    return (
      cycle.length > 1 &&
      new Set(cycle).size === cycle.length &&
      cycleArrows(cycle).every(([agent, next]) => agent in this.enviers && this.envies(agent, next))
    );
  }

  /** A shortest cycle that starts with the arrow from `agent` to `other`, or null if the arrow is on none. */
  cycleThrough(agent: number, other: number): number[] | null {
    if (!this.envies(agent, other)) return null;
    const paths = new Map([[other, [agent, other]]]);
    for (const [last, path] of paths) {
      if (this.envies(last, agent)) return path;
      for (let next = 0; next < this.size; next++) {
        if (this.envies(last, next) && !paths.has(next)) paths.set(next, [...path, next]);
      }
    }
    return null;
  }

  /** Up to `limit` cycles to offer as a choice: a shortest one through each arrow, lowest agent first. */
  someCycles(limit: number): number[][] {
    const cycles = new Map<string, number[]>();
    for (const [agent, other] of this.findCycle() ? this.pairs() : []) {
      const cycle = this.cycleThrough(agent, other);
      if (!cycle) continue;
      const start = cycle.indexOf(Math.min(...cycle));
      const canonical = [...cycle.slice(start), ...cycle.slice(0, start)];
      if (cycles.set(canonical.join(), canonical).size === limit) break;
    }
    return [...cycles.values()];
  }

  /** Redraws the arrows into and out of an agent whose bundle changed. */
  private refresh(agent: number): void {
    for (let other = 0; other < this.size; other++) {
      this.setArrow(agent, other);
      this.setArrow(other, agent);
    }
  }

  private setArrow(agent: number, other: number): void {
    const { valuations, worth } = this;
    const place = agent * this.size + other;
    const arrow = worth[agent][agent] < matchingAmount(valuations, agent, other, worth[other][agent]) ? 1 : 0;
    this.enviers[other] += arrow - this.arrows[place];
    this.arrows[place] = arrow;
  }
}
