import { atOnce } from '../anytime';
import type { Valuations } from '../valuations';
import type { Algorithm, Run, TieRule } from './algorithm';
import { Recorder } from './recorder';

export const EFL_LINES = { choose: 1, take: 2, cycle: 3 } as const;

/** One round of Algorithm 1's loop. */
export function pickOnce(recorder: Recorder, ties: TieRule): void {
  const agent = recorder.nextUnenvied(ties);
  recorder.choose(agent, EFL_LINES.choose);
  recorder.take(agent, recorder.favourite(agent), EFL_LINES.take);
  recorder.swapAllCycles(EFL_LINES.cycle);
}

/** Algorithm 1 of Barman, Biswas, Krishnamurthy and Narahari. */
export function runEfl(valuations: Valuations, ties: TieRule): Run {
  const recorder = new Recorder(valuations);
  while (recorder.pool.length > 0) pickOnce(recorder, ties);
  return recorder.result();
}

export const efl: Algorithm = {
  name: 'EFL (Algorithm 1)',
  summary:
    'An agent whom nobody envies takes her favourite good; agents who envy each other in a cycle swap.',
  guarantee: 'EFL, and at least 1/2-GMMS',
  usesTies: true,
  pseudocode: [
    'while the pool has goods:',
    '  choose an agent whom nobody envies',
    '  she takes her favourite good in the pool',
    '  while the envy graph has a cycle:',
    '    each on it takes the bundle she envies',
  ],
  run: (valuations, ties) => atOnce(runEfl(valuations, ties)),
};
