import type { ShareNotion } from './notion';

export const gmms: ShareNotion = {
  kind: 'share',
  name: 'GMMS',
  title: 'Groupwise maximin share',
  definition:
    'No agent could do better by pooling her bundle with those of any group, splitting those goods into one pile per member and taking the poorest one.',
  scope: 'any',
};
