import type { ExplainNotion } from '../common/explain';

export default (() => ({
  title: 'Equitable',
  plainName: 'equally well off',
  definition: 'Every agent’s bundle is worth the same to her as every other agent’s is to that agent.',
})) satisfies ExplainNotion;
