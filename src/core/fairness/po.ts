import type { ParetoNotion } from './notion';

export const po: ParetoNotion = {
  kind: 'pareto',
  name: 'PO',
  title: 'Pareto optimal',
  definition:
    'No other way to hand out the goods is better for one agent and at least as good for all the rest.',
};
