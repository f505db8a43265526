import { indices, without } from '../model/allocation';
import { totalValue, type Valuations } from '../model/valuations';
import type { Run } from './algorithm';
import { Recorder } from './recorder';

export const BAG_FILLING_LINES = { large: 1, target: 2, add: 4, bag: 5, rest: 6 } as const;
const LINES = BAG_FILLING_LINES;

/** Large goods go singly, and the others in bags. With k agents left, a target is 1/(2k) of the pool. */
export function runBagFilling(valuations: Valuations): Run {
  const { units } = valuations;
  const recorder = new Recorder(valuations);
  let agents = indices(valuations.agentCount);
  const pooled = agents.map((agent) => totalValue(valuations, agent));
  const parts = (): bigint => BigInt(2 * agents.length);

  while (agents.length > 1 && recorder.pool.length > 0) {
    const taker = agents.find((agent) => parts() * units[agent][recorder.favourite(agent)] >= pooled[agent]);
    if (taker === undefined) break;
    const good = recorder.favourite(taker);
    recorder.take(taker, good, LINES.large);
    agents = without(agents, taker);
    for (const agent of agents) pooled[agent] -= units[agent][good];
  }

  const divisor = parts();
  if (agents.length > 1 && recorder.pool.length > 0) {
    recorder.record({ type: 'target', agents, line: LINES.target });
    let bag: number[] = [];
    const bagged = pooled.map(() => 0n);
    for (const good of recorder.pool.slice()) {
      bag.push(good);
      for (const agent of agents) bagged[agent] += units[agent][good];
      recorder.record({ type: 'bag', good, line: LINES.add });
      const taker = agents.find((agent) => divisor * bagged[agent] >= pooled[agent]);
      if (taker === undefined) continue;
      recorder.receive(taker, bag, LINES.bag);
      [agents, bag] = [without(agents, taker), []];
      bagged.fill(0n);
      if (agents.length === 1) break;
    }
  }
  if (recorder.pool.length > 0) recorder.receive(agents[0], recorder.pool.slice(), LINES.rest);
  return recorder.result();
}
