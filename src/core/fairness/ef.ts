import type { EnvyNotion } from './notion';

export const ef: EnvyNotion = {
  kind: 'envy',
  name: 'EF',
  title: 'Envy-free',
  definition: 'Nobody would rather have another agent’s bundle than her own.',
  demand: ({ theirs }) => ({ least: theirs, good: null }),
};
