import { indices, rotate, type TraceEvent, type Valuations } from '../../engine';

/** The index of the event that finds a cycle of this many agents, or −1. */
export function findSwap(events: readonly TraceEvent[], size: number): number {
  return events.findIndex((event) => event.type === 'cycle' && event.cycle.length === size);
}

/**
 * How near the run comes to a cycle of this many agents that no shorter one cuts across: over all its steps and all
 * rings, the least sum of what each agent's envy of the next lacks, in parts of her total.
 */
export function swapGap({ units }: Valuations, events: readonly TraceEvent[], size: number): number {
  const values = units.map((row) => row.map(Number));
  const agents = indices(values.length);
  const totals = values.map((row) => row.reduce((sum, value) => sum + Math.abs(value), 1));
  /** `worth[holder][viewer]`. */
  let worth = agents.map(() => agents.map(() => 0));
  let least = Infinity;
  const lack = (agent: number, next: number): number =>
    Math.max(0, worth[agent][agent] + 1 - worth[next][agent]) / totals[agent];
  const shortcuts = (ring: readonly number[]): number => {
    let sum = 0;
    ring.forEach((agent, place) => {
      for (let ahead = 2; ahead < size; ahead++)
        sum += Math.max(0, worth[ring[(place + ahead) % size]][agent] - worth[agent][agent]) / totals[agent];
    });
    return sum;
  };
  const extend = (ring: readonly number[], gap: number): void => {
    if (gap >= least) return;
    const last = ring[ring.length - 1];
    if (ring.length === size) least = Math.min(least, gap + lack(last, ring[0]) + shortcuts(ring));
    else
      for (const next of agents)
        if (next > ring[0] && !ring.includes(next)) extend([...ring, next], gap + lack(last, next));
  };
  for (const event of events) {
    if (event.type === 'swap') worth = rotate(worth, event.cycle);
    if (event.type !== 'take') continue;
    if (event.from !== undefined) worth = rotate(worth, [event.agent, event.from]);
    else for (const viewer of agents) worth[event.agent][viewer] += values[viewer][event.good];
    // An empty bundle may look nearly envied, but no change of values makes it so.
    if (worth.filter((seen) => seen.some(Boolean)).length >= size)
      for (const first of agents) extend([first], 0);
  }
  return Math.min(least, size);
}
