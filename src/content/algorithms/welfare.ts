// What is said about the algorithms that maximise a measure of welfare.

import { bundleValue, compare, fromUnits, indices } from '../../engine';
import type { AlgorithmText } from '../narration/steps';

export const nash: AlgorithmText = {
  name: 'Maximum Nash welfare',
  summary:
    'Give as many agents as possible a positive value, and make the product of those values the largest.',
  guarantee: 'EF1 and Pareto optimal',
  usesTies: false,
  pseudocode: [
    'among all allocations of the goods:',
    '  keep those with the most positive values',
    '  take one with the largest product of these',
  ],
  narrate(_, say, { search }) {
    const { length } = say.after;
    if (search !== 'optimal')
      return `The best found so far, not proved optimal, has these values: ${say.values(indices(length))}.`;
    const served = indices(length).filter(
      (agent) => bundleValue(say.valuations, agent, say.after[agent]) > 0n,
    );
    if (served.length === 0) return 'Nobody values any good, so every allocation is as good as any other.';
    const values = say.values(served);
    const some =
      served.length < length
        ? `Only ${served.length} of ${length} values can be positive. No allocation with that many`
        : 'No allocation';
    return `${some} has a larger product of values than this one: ${values}.`;
  },
};

export const leximin: AlgorithmText = {
  name: 'Leximin',
  summary: 'Make the least value as large as possible, then the next least, and so on.',
  guarantee: 'Pareto optimal; GMMS if all agents have the same values',
  proof: 'identical',
  usesTies: false,
  pseudocode: [
    'among all allocations of the goods:',
    '  keep those with the largest least value,',
    '  then the largest next least, and so on',
    'take one of those that are left',
  ],
  elsewhere: (setting, { item, value }) => ({
    guarantee: `Pareto optimal; GMMS if all agents have the same ${value}s`,
    pseudocode: leximin.pseudocode.with(0, `among all allocations of the ${item}s:`),
    ...(setting === 'chores' && {
      summary: 'Make the largest cost as small as possible, then the next largest, and so on.',
      pseudocode: [
        'among all allocations of the chores:',
        '  keep those with the smallest largest cost,',
        '  then the smallest next largest, and so on',
        leximin.pseudocode[3],
      ],
    }),
  }),
  narrate(_, say, { search }) {
    const { valuations, after } = say;
    const owns = after.map((bundle, agent) =>
      fromUnits(valuations, agent, bundleValue(valuations, agent, bundle)),
    );
    const values = say.values(indices(after.length).sort((a, b) => compare(owns[a], owns[b])));
    return search === 'optimal'
      ? `From the worst off up: ${values}. No allocation beats this list at the first place where they differ.`
      : `The best found so far, not proved optimal, has these ${say.words.value}s from the worst off up: ${values}.`;
  },
};
