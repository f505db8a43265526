import { atOnce } from '../anytime';
import { EnvyGraph } from '../envy';
import type { Narrator } from '../narration';
import type { TraceEvent } from '../trace';
import type { Valuations } from '../valuations';
import { countOf } from '../words';
import type { Algorithm, Run, TieRule } from './algorithm';
import { Recorder } from './recorder';

const LINES = { choose: 1, take: 2, cycle: 3 } as const;

/** The procedure of Lipton, Markakis, Mossel and Saberi. */
export function handOutPool(
  recorder: Recorder,
  ties: TieRule,
  lines: Record<keyof typeof LINES, number>,
): void {
  while (recorder.pool.length > 0) {
    const agent = recorder.nextUnenvied(ties);
    recorder.choose(agent, lines.choose);
    recorder.take(agent, recorder.pool[0], lines.take);
    recorder.swapAllCycles(lines.cycle);
  }
}

/** Nobody picks here, so the general sentences about picking would be untrue. */
export function narrateHandOut(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'choose' && event.type !== 'take') return undefined;
  const { agent } = event;
  const name = say.agent(agent);
  if (event.type === 'take') {
    return `${name} gets ${say.good(event.good)}, worth ${say.worth(agent, [event.good])} to ${name}, only because it is next in the pool.${say.newEnvy(agent)}`;
  }
  const others = new EnvyGraph(say.valuations, say.after).unenvied().length - 1;
  return others === 0
    ? `${name} is the only agent whom nobody envies, so the next good goes to ${name}.`
    : `Nobody envies ${name}, so one more good there can cause envy of at most that good. ${countOf(others, 'other agent')} would do as well.`;
}

function runLipton(valuations: Valuations, ties: TieRule): Run {
  const recorder = new Recorder(valuations);
  handOutPool(recorder, ties, LINES);
  return recorder.result();
}

export const lipton: Algorithm = {
  name: 'Envy cycles (Lipton et al.)',
  summary:
    'An agent whom nobody envies gets the next good, like it or not; agents who envy each other in a cycle swap.',
  guarantee: 'EF1, but only 1/n-GMMS',
  usesTies: true,
  pseudocode: [
    'while the pool has goods:',
    '  choose an agent whom nobody envies',
    '  she gets the next good in the pool',
    '  while the envy graph has a cycle:',
    '    each on it takes the bundle she envies',
  ],
  run: (valuations, ties) => atOnce(runLipton(valuations, ties)),
  narrate: narrateHandOut,
};
