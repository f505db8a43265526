import type { ShareNotion } from './notion';

export const mms: ShareNotion = {
  kind: 'share',
  name: 'MMS',
  title: 'Maximin share',
  definition:
    'Each agent imagines splitting all the goods into one pile per agent, as evenly as she can, and getting the poorest pile. She holds at least that much.',
  scope: 'everyone',
};
