import type { ParetoRule } from '../common/rule';

export const po = { name: 'PO', kind: 'pareto' } satisfies ParetoRule;
