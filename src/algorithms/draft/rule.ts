import { rational, type Run } from '../../engine';
import { indices } from '../../engine/model/allocation';
import { compareIntegers } from '../../engine/model/rational';
import type { Valuations } from '../../engine/model/valuations';
import { ENVY_CYCLES, handOutOne, swapWhileDue } from '../common/envy-cycles';
import { Recorder } from '../common/recorder';
import type { AlgorithmRule } from '../common/rule';

export const DRAFT_LINES = { few: 0, seize: 3, join: 4, second: 5, choose: 6, take: 6, cycle: 7 } as const;

/** Gives every agent one good. Returns those who took theirs from the pool, in the order in which they did. */
function draftFirstGoods(recorder: Recorder, { agentCount }: Valuations): number[] {
  const active = indices(agentCount).map(() => true);
  const queue: number[] = [];
  for (let agent = 0; agent >= 0; agent = active.indexOf(true)) {
    active[agent] = false;
    const good = recorder.favourite(agent);
    const worth = (holder: number): bigint => recorder.envy.value(agent, holder);
    const [rival] = queue.toSorted((a, b) => compareIntegers(worth(b), worth(a)) || a - b);
    if (rival !== undefined && 2n * worth(rival) > 3n * recorder.gain(agent, good)) {
      recorder.takeFrom(agent, rival, DRAFT_LINES.seize);
      queue.splice(queue.indexOf(rival), 1);
      active[rival] = true;
    } else {
      recorder.take(agent, good, DRAFT_LINES.join);
      queue.push(agent);
    }
  }
  return queue;
}

function run(valuations: Valuations): Run {
  const recorder = new Recorder(valuations);
  const pickInTurn = (agents: readonly number[], line: number): void => {
    for (const agent of agents.slice(0, recorder.pool.length))
      recorder.take(agent, recorder.favourite(agent), line);
  };
  if (valuations.goodCount <= valuations.agentCount)
    pickInTurn(indices(valuations.agentCount), DRAFT_LINES.few);
  else pickInTurn(draftFirstGoods(recorder, valuations).reverse(), DRAFT_LINES.second);
  const loop = { ...ENVY_CYCLES, lines: DRAFT_LINES };
  if (recorder.pool.length > 0) swapWhileDue(recorder, loop);
  while (recorder.pool.length > 0) handOutOne(recorder, loop, 'first');
  return recorder.result();
}

/** Amanatidis, Markakis and Ntokos, with θ = 3/2 and the lowest index on every tie. */
export const draft = {
  name: 'Draft-and-Eliminate',
  appliesTo: ({ plainGoods }) => plainGoods,
  guarantee: () => ({ meets: ['ef1'], minRatios: { gmms: rational(4n, 7n), pmms: rational(2n, 3n) } }),
  swaps: true,
  run,
} satisfies AlgorithmRule;
