import type { ExplainNotion } from '../common/explain';

export default (() => ({
  title: 'Proportional up to any valued good',
  plainName: 'proportional with any good',
  definition:
    'Each agent holds her proportional share, or would with any one more good, even the least that she lacks. Goods that she values at 0 do not count.',
  evidenceFrom: 'prop',
})) satisfies ExplainNotion;
