import type { ExplainNotion } from '../common/explain';

export default (({ item }, { monotone }) => ({
  title: 'Pairwise maximin share',
  plainName: 'a share in every pair',
  definition: `No agent could do better by pooling her bundle with one other agent’s, splitting those ${item}s into two piles and taking the ${monotone ? 'poorer' : 'worse'} one.`,
})) satisfies ExplainNotion;
