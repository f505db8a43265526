import type { Run } from '../../engine';
import { indices } from '../../engine/model/allocation';
import { InputError } from '../../engine/model/input-error';
import { weightOf, type Valuations } from '../../engine/model/valuations';
import { Recorder } from '../common/recorder';
import type { AlgorithmRule } from '../common/rule';

const LINES = { choose: 1, take: 2 } as const;

/** Throws InputError unless this is one or more agents, counted from 0. */
export function checkSequence(sequence: readonly number[], agentCount: number): void {
  if (sequence.length === 0) throw new InputError('the sequence is empty');
  const place = sequence.findIndex((agent) => !Number.isInteger(agent) || agent < 0 || agent >= agentCount);
  if (place >= 0)
    throw new InputError(
      `sequence[${place}] is agent ${sequence[place]}, but agents run from 0 to ${agentCount - 1}`,
    );
}

/**
 * One turn for each item, of Chakraborty, Igarashi, Suksompong and Zick: next is whoever has the fewest picks per
 * weight. For chores the whole list runs backwards.
 */
export function weightedSequence(valuations: Valuations): number[] {
  const { agentCount, goodCount, inCosts } = valuations;
  const agents = indices(agentCount);
  const picks = agents.map(() => 0n);
  const weights = agents.map((agent) => weightOf(valuations, agent));
  const sequence = indices(goodCount).map(() => {
    const next = agents.reduce((a, b) => (picks[b] * weights[a] < picks[a] * weights[b] ? b : a));
    picks[next]++;
    return next;
  });
  return inCosts ? sequence.reverse() : sequence;
}

/** Each takes her best item, in the order of the sequence, repeated. */
export function runPicking(
  valuations: Valuations,
  sequence: readonly number[] = weightedSequence(valuations),
): Run {
  checkSequence(sequence, valuations.agentCount);
  const recorder = new Recorder(valuations);
  for (let pick = 0; recorder.pool.length > 0; pick++) {
    const agent = sequence[pick % sequence.length];
    recorder.choose(agent, LINES.choose);
    recorder.take(agent, recorder.favourite(agent), LINES.take);
  }
  return recorder.result();
}

/** The guarantee is for the weighted sequence, not for one that is given. */
export const picking = {
  name: 'Picking sequence',
  appliesTo: ({ additive, signed, constrained }) => additive && !signed && !constrained,
  isDefault: ({ weighted }) => weighted,
  guarantee: () => ({ meets: ['ef1'] }),
  run: (valuations, { sequence }) => runPicking(valuations, sequence),
} satisfies AlgorithmRule;
