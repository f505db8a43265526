import type { ExplainNotion } from '../common/explain';
import { proportionEvidence } from '../prop/explain';
import { propx } from './rule';

export default (() => ({
  title: 'Proportional up to any valued good',
  plainName: 'proportional with any good',
  definition:
    'Each agent holds her proportional share, or would with any one more good, even the least that she lacks. Goods that she values at 0 do not count.',
  evidence: (view) => proportionEvidence(view, propx),
})) satisfies ExplainNotion;
