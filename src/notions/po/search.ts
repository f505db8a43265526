import { findParetoImprovement } from '../../engine/allocation/welfare/pareto-search';
import type { Anytime } from '../../engine/anytime/anytime';
import type { Allocation } from '../../engine/model/allocation';
import type { Valuations } from '../../engine/model/valuations';
import type { ParetoVerdict } from '../common/verdict';

const UNDECIDED: ParetoVerdict = { kind: 'pareto', holds: null, better: null };

export function* judgePareto(valuations: Valuations, allocation: Allocation): Anytime<ParetoVerdict> {
  const work = findParetoImprovement(valuations, allocation);
  for (;;) {
    yield UNDECIDED;
    const { done, value } = work.next();
    if (done) return { kind: 'pareto', holds: value === null, better: value };
  }
}
