import { bundleValue, compare, fromUnits, indices } from '../../engine';
import type { AlgorithmText } from '../narration/steps';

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
  narrate(_, say, { search }) {
    const { valuations, after } = say;
    const owns = after.map((bundle, agent) =>
      fromUnits(valuations, agent, bundleValue(valuations, agent, bundle)),
    );
    const values = say.values(indices(after.length).sort((a, b) => compare(owns[a], owns[b])));
    return search === 'optimal'
      ? `From the least up: ${values}. No allocation beats this list at the first place where they differ.`
      : `The best found so far, not proved optimal, has these values from the least up: ${values}.`;
  },
};
