import type { ExplainNotion } from '../common/explain';
import { proportionEvidence } from '../prop/explain';
import { prop1 } from './rule';

export default (({ item }, { kind }) => ({
  title: `Proportional up to one ${item}`,
  plainName: 'nearly proportional',
  definition: {
    goods: 'Each agent holds her proportional share, or would with one more good that she lacks.',
    chores: 'Each agent bears no more than her proportional share, or would without one of her chores.',
    mixed:
      'Each agent holds her proportional share, or would after gaining one item or dropping one of her own.',
  }[kind],
  evidence: (view) => proportionEvidence(view, prop1),
})) satisfies ExplainNotion;
