import { everyEnvy, NONE, setAside } from '../common/envy';
import { always, type EnvyRule } from '../common/rule';

export const efx0 = {
  name: 'EFX0',
  kind: 'envy',
  appliesTo: ({ signed, constrained }) => !signed && !constrained,
  implies: { efx: always, ef1: always },
  proofs: { 'efx0-efx': ['efx0', 'efx'] },
  requires: (pair) =>
    pair.valuations.monotone
      ? setAside(pair, pair.bundle, NONE, 'least')
      : setAside(pair, NONE, pair.mine, 'least'),
  tabulate: ({ monotone }, ranks) =>
    everyEnvy(ranks, (own, mine, theirs, bundle) => {
      for (let rest = monotone ? bundle : mine; rest !== 0; rest &= rest - 1) {
        const item = rest & -rest;
        // The item is in one of the two bundles, and leaves it.
        if (own[mine & ~item] < theirs[bundle & ~item]) return false;
      }
      return true;
    }),
} satisfies EnvyRule;
