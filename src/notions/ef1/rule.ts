import { rational } from '../../engine';
import { burdens, everyEnvy, setAside, valuedGoods } from '../common/envy';
import type { EnvyRule } from '../common/rule';

export const ef1 = {
  name: 'EF1',
  kind: 'envy',
  implies: { prop1: ({ plain, inCosts }) => plain || inCosts },
  minGmmsRatio: (agentCount) => rational(1n, BigInt(agentCount)),
  proofs: { binary: ['ef1', 'gmms'] },
  requires: (pair) =>
    setAside(pair, pair.valuations.monotone ? pair.bundle : valuedGoods(pair), burdens(pair), 'most'),
  tabulate: ({ monotone, inCosts }, ranks) =>
    everyEnvy(ranks, (own, mine, theirs, bundle) => {
      for (let rest = inCosts ? 0 : bundle; rest !== 0; rest &= rest - 1)
        if (own[mine] >= theirs[bundle ^ (rest & -rest)]) return true;
      for (let rest = monotone ? 0 : mine; rest !== 0; rest &= rest - 1)
        if (own[mine ^ (rest & -rest)] >= theirs[bundle]) return true;
      return false;
    }),
} satisfies EnvyRule;
