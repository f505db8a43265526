import { rational, type Run } from '../../engine';
import { indices, without } from '../../engine/model/allocation';
import { totalValue, type Valuations } from '../../engine/model/valuations';
import { Recorder } from '../common/recorder';
import type { AlgorithmRule } from '../common/rule';

declare module '../../engine/model/run' {
  interface OwnEvents {
    /** Each of these k agents fixes 1/(2k) of the pool as her target. */
    target: { readonly agents: readonly number[] };
    /** The good goes into the bag, which counts as part of the pool until someone receives it. */
    bag: { readonly good: number };
  }
}

export const LINES = { large: 1, target: 2, add: 4, bag: 5, rest: 6 } as const;

/** Large goods go singly, and the others in bags. With k agents left, a target is 1/(2k) of the pool. */
function run(valuations: Valuations): Run {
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

export const bagFilling = {
  name: 'Bag filling',
  appliesTo: ({ plainGoods }) => plainGoods,
  guarantee: () => ({ meets: [], minRatios: { mms: rational(1n, 2n) } }),
  ownPicture: true,
  cues: { target: { dwell: 3000, viewer: 'next to act' }, bag: { dwell: 1600, viewer: 'next to act' } },
  run,
} satisfies AlgorithmRule;
