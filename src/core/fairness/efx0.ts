import type { EnvyNotion } from './notion';
import { setAside } from './set-aside';

export const efx0: EnvyNotion = {
  kind: 'envy',
  name: 'EFX0',
  title: 'Envy-free up to any good at all',
  definition:
    'An agent may envy another, but setting aside any one good of that bundle ends her envy, even a good that she values at 0.',
  demand: (view) => setAside(view, view.bundle, (value, rival) => value < rival),
};
