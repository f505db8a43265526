import { indices } from '../model/allocation';
import { compareIntegers } from '../model/rational';
import type { Valuations } from '../model/valuations';
import type { Run } from './algorithm';
import { handOutPool } from './lipton';
import { Recorder } from './recorder';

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

/** Draft-and-Eliminate of Amanatidis, Markakis and Ntokos, with θ = 3/2 and the lowest index on every tie. */
export function runDraft(valuations: Valuations): Run {
  const recorder = new Recorder(valuations);
  const pickInTurn = (agents: readonly number[], line: number): void => {
    for (const agent of agents.slice(0, recorder.pool.length))
      recorder.take(agent, recorder.favourite(agent), line);
  };
  if (valuations.goodCount <= valuations.agentCount)
    pickInTurn(indices(valuations.agentCount), DRAFT_LINES.few);
  else pickInTurn(draftFirstGoods(recorder, valuations).reverse(), DRAFT_LINES.second);
  if (recorder.pool.length > 0) recorder.swapAllCycles(DRAFT_LINES.cycle);
  handOutPool(recorder, 'first', DRAFT_LINES);
  return recorder.result();
}
