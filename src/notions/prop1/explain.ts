import type { ExplainNotion } from '../common/explain';

export default (({ item }, { kind }) => ({
  title: `Proportional up to one ${item}`,
  plainName: 'nearly proportional',
  definition: {
    goods: 'Each agent holds her proportional share, or would with one more good that she lacks.',
    chores: 'Each agent bears no more than her proportional share, or would without one of her chores.',
    mixed:
      'Each agent holds her proportional share, or would after gaining one item or dropping one of her own.',
  }[kind],
  evidenceFrom: 'prop',
})) satisfies ExplainNotion;
