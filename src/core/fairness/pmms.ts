import type { ShareNotion } from './notion';

export const pmms: ShareNotion = {
  kind: 'share',
  name: 'PMMS',
  title: 'Pairwise maximin share',
  definition:
    'No agent could do better by pooling her bundle with one other agent’s, splitting those goods into two piles and taking the poorer one.',
  scope: 2,
};
