import { burdens, everyEnvy, setAside, valuedGoods } from '../common/envy';
import { always, type EnvyRule } from '../common/rule';

export const efx = {
  name: 'EFX',
  kind: 'envy',
  appliesTo: ({ additive, constrained }) => additive && !constrained,
  implies: { efl: always, ef1: always },
  proofs: { 'efx-efl': ['efx', 'efl'] },
  requires: (pair) => setAside(pair, valuedGoods(pair), burdens(pair), 'least'),
  tabulate: (_, ranks) =>
    everyEnvy(ranks, (own, mine, theirs, bundle) => {
      for (let rest = bundle; rest !== 0; rest &= rest - 1) {
        const item = rest & -rest;
        if (own[item] > own[0] && own[mine] < theirs[bundle ^ item]) return false;
      }
      for (let rest = mine; rest !== 0; rest &= rest - 1) {
        const item = rest & -rest;
        if (own[item] < own[0] && own[mine ^ item] < theirs[bundle]) return false;
      }
      return true;
    }),
} satisfies EnvyRule;
