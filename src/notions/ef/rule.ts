import { everyEnvy, matching } from '../common/envy';
import { always, ifAdditive, type EnvyRule } from '../common/rule';

export const ef = {
  name: 'EF',
  kind: 'envy',
  implies: { gmms: ifAdditive, prop: ifAdditive, efx0: always },
  proofs: { 'ef-gmms': ['ef', 'gmms'], 'ef-prop': ['ef', 'prop'], 'ef-efx0': ['ef', 'efx0'] },
  requires: (pair) => ({ least: matching(pair, pair.theirs), good: null }),
  tabulate: (_, ranks) => everyEnvy(ranks, () => false),
} satisfies EnvyRule;
