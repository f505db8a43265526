import { findParetoImprovement } from '../allocation/welfare/pareto-search';
import type { Anytime } from '../anytime/anytime';
import type { Allocation } from '../model/allocation';
import type { Valuations } from '../model/valuations';
import type { ParetoVerdict } from './verdict';

const UNDECIDED: ParetoVerdict = { kind: 'pareto', holds: null, better: null };

export function* judgePareto(valuations: Valuations, allocation: Allocation): Anytime<ParetoVerdict> {
  const work = findParetoImprovement(valuations, allocation);
  for (;;) {
    yield UNDECIDED;
    const { done, value } = work.next();
    if (done) return { kind: 'pareto', holds: value === null, better: value };
  }
}
