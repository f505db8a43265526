import type { EnvyNotion } from './notion';
import { setAside } from './set-aside';

export const ef1: EnvyNotion = {
  kind: 'envy',
  name: 'EF1',
  title: 'Envy-free up to one good',
  definition: 'An agent may envy another, but setting aside the best good in that bundle ends her envy.',
  demand: (view) => setAside(view, view.bundle, (value, rival) => value > rival),
};
