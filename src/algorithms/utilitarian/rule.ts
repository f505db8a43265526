import { compare, indices, type Rational, type Run, type Valuations } from '../../engine';
import { Recorder } from '../common/recorder';
import type { AlgorithmRule } from '../common/rule';

const TAKE_LINE = 1;

function run(valuations: Valuations): Run {
  const { agentCount, goodCount, units, scales } = valuations;
  const recorder = new Recorder(valuations);
  for (const item of indices(goodCount)) {
    const utility = (agent: number): Rational => ({
      numerator: units[agent][item],
      denominator: scales[agent],
    });
    const taker = indices(agentCount).reduce((best, agent) =>
      compare(utility(agent), utility(best)) > 0 ? agent : best,
    );
    recorder.take(taker, item, TAKE_LINE);
  }
  return recorder.result();
}

/** Each item goes to the highest utility, and on a tie to the first agent. */
export const utilitarian = {
  name: 'Utilitarian',
  appliesTo: ({ additive, constrained }) => additive && !constrained,
  guarantee: () => ({ meets: ['po'] }),
  run,
} satisfies AlgorithmRule;
