import type { ExplainNotion } from '../common/explain';

export default ((_, { additive }) => ({
  title: 'Envy-free',
  plainName: 'envy-free',
  definition: 'Nobody would rather have another agent’s bundle than her own.',
  inferences: ({ agents }) => [
    agents === 2 &&
      additive && { given: ['prop'], gives: 'ef', reason: 'with two agents PROP is the same as EF' },
  ],
})) satisfies ExplainNotion;
