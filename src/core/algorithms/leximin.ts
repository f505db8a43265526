import { indices } from '../allocation';
import { compare } from '../rational';
import { bundleValue, fromUnits } from '../valuations';
import type { Algorithm } from './algorithm';
import { listValues, runOptimiser } from './optimiser';

export const leximin: Algorithm = {
  name: 'Leximin',
  summary: 'Make the least value as large as possible, then the next least, and so on.',
  guarantee: 'Pareto optimal; GMMS if all agents have the same values',
  usesTies: false,
  pseudocode: [
    'among all allocations of the goods:',
    '  keep those with the largest least value,',
    '  then the largest next least, and so on',
    'take one of those that are left',
  ],
  run: (valuations, _, searches) => runOptimiser(searches.leximin(valuations), 3),
  narrate(_, say, { search }) {
    const { valuations, after } = say;
    const owns = after.map((bundle, agent) =>
      fromUnits(valuations, agent, bundleValue(valuations, agent, bundle)),
    );
    const values = listValues(
      say,
      indices(after.length).sort((a, b) => compare(owns[a], owns[b])),
    );
    return search === 'optimal'
      ? `From the least up: ${values}. No allocation beats this list at the first place where they differ.`
      : `The best found so far, not proved optimal, has these values from the least up: ${values}.`;
  },
};
