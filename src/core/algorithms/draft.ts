import { indices } from '../allocation';
import { atOnce } from '../anytime';
import type { Narrator } from '../narration';
import type { TraceEvent } from '../trace';
import { bundleValue, type Valuations } from '../valuations';
import type { Algorithm, Run } from './algorithm';
import { handOutPool, narrateHandOut } from './lipton';
import { Recorder } from './recorder';

const LINES = { few: 0, seize: 3, join: 4, second: 5, choose: 6, take: 6, cycle: 7 } as const;

/** Gives every agent one good. Returns those who took theirs from the pool, in the order in which they did. */
function draftFirstGoods(recorder: Recorder, { agentCount, units }: Valuations): number[] {
  const active = indices(agentCount).map(() => true);
  const queue: number[] = [];
  for (let agent = 0; agent >= 0; agent = active.indexOf(true)) {
    active[agent] = false;
    const good = recorder.favourite(agent);
    const worth = (holder: number): bigint => recorder.envy.value(agent, holder);
    const [rival] = queue.toSorted((a, b) => (worth(a) === worth(b) ? a - b : worth(a) > worth(b) ? -1 : 1));
    if (rival !== undefined && 2n * worth(rival) > 3n * units[agent][good]) {
      recorder.takeFrom(agent, rival, LINES.seize);
      queue.splice(queue.indexOf(rival), 1);
      active[rival] = true;
    } else {
      recorder.take(agent, good, LINES.join);
      queue.push(agent);
    }
  }
  return queue;
}

/** Draft-and-Eliminate of Amanatidis, Markakis and Ntokos, with θ = 3/2 and the lowest index on every tie. */
function runDraft(valuations: Valuations): Run {
  const recorder = new Recorder(valuations);
  const pickInTurn = (agents: readonly number[], line: number): void => {
    for (const agent of agents.slice(0, recorder.pool.length))
      recorder.take(agent, recorder.favourite(agent), line);
  };
  if (valuations.goodCount <= valuations.agentCount) pickInTurn(indices(valuations.agentCount), LINES.few);
  else pickInTurn(draftFirstGoods(recorder, valuations).reverse(), LINES.second);
  if (recorder.pool.length > 0) recorder.swapAllCycles(LINES.cycle);
  handOutPool(recorder, 'first', LINES);
  return recorder.result();
}

/** The good that the agent values most among these, which are not empty. */
function bestOf(say: Narrator, agent: number, goods: readonly number[]): number {
  const worth = (good: number): bigint => bundleValue(say.valuations, agent, [good]);
  return goods.reduce((best, good) => (worth(good) > worth(best) ? good : best));
}

function narrate(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'take' || event.line === LINES.take) return narrateHandOut(event, say);
  const { agent, good, from, line } = event;
  const name = say.agent(agent);
  const pick = `${say.good(good)}, worth ${say.worth(agent, [good])}`;
  if (from !== undefined) {
    const held = new Set(say.after.flat());
    const pool = indices(say.valuations.goodCount).filter((other) => !held.has(other));
    const free = say.worth(agent, [bestOf(say, agent, pool)]);
    return `${name} seizes ${pick} to ${name}: over 3/2 times the ${free} that the pool offers at best. ${say.agent(from)} loses it, leaves the queue and will pick again.`;
  }
  if (line === LINES.few)
    return `With no more goods than agents, each picks once. ${name} takes a favourite: ${pick}.`;
  return line === LINES.join
    ? `${name} takes a favourite from the pool: ${pick}. Nobody in the queue holds a good worth over 3/2 times that to ${name}, who joins the queue.`
    : `The queue picks again, last first, to make up for the first round. ${name} takes a favourite from the pool: ${pick}.`;
}

export const draft: Algorithm = {
  name: 'Draft-and-Eliminate',
  summary:
    'Each agent picks a good, or seizes a far better one; those who picked go again in reverse; unenvied agents get the rest.',
  guarantee: 'EF1, 3/5-EFX, 2/3-PMMS and 4/7-GMMS',
  usesTies: false,
  pseudocode: [
    'if goods ≤ agents: each picks one in turn; stop',
    'while some agent has no good:',
    '  if a good in the queue is > 3/2 × her best free:',
    '    she seizes it; its holder leaves the queue',
    '  else she picks her best free and joins the queue',
    'the queue picks once more, in reverse order',
    'an unenvied agent gets each good that is left;',
    '  meanwhile, whenever envy forms a cycle:',
    '    each on it takes the bundle she envies',
  ],
  run: (valuations) => atOnce(runDraft(valuations)),
  narrate,
};
