import type { EnvyNotion } from './notion';
import { setAside, valuedGoods } from './set-aside';

export const efx: EnvyNotion = {
  kind: 'envy',
  name: 'EFX',
  title: 'Envy-free up to any valued good',
  definition:
    'An agent may envy another, but setting aside any one good of that bundle ends her envy. Goods that she values at 0 do not count.',
  demand: (view) => setAside(view, valuedGoods(view), (value, rival) => value < rival),
};
