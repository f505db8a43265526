import { rational } from '../../engine';
import { everyEnvy, lossOf, valuedGoods } from '../common/envy';
import { always, ifPlainGoods, type EnvyRule, type Pair } from '../common/rule';
import type { Requirement } from '../common/verdict';

function requires(pair: Pair): Requirement {
  const { theirs, own } = pair;
  const valued = valuedGoods(pair);
  if (valued.length <= 1) return { least: 0n, good: own >= theirs ? null : valued[0], clause: 'single' };
  // She must meet both the good set aside and the rest of the bundle.
  const leastFor = (good: number): bigint => {
    const loss = lossOf(pair, good);
    return 2n * loss > theirs ? loss : theirs - loss;
  };
  const good = valued.reduce((chosen, next) => (leastFor(next) < leastFor(chosen) ? next : chosen));
  const least = leastFor(good);
  return { least, good, clause: own >= least ? 'less-preferred' : null };
}

export const efl = {
  name: 'EFL',
  kind: 'envy',
  appliesTo: ifPlainGoods,
  implies: { ef1: always },
  minGmmsRatio: () => rational(1n, 2n),
  proofs: { 'efl-ef1': ['efl', 'ef1'] },
  requires,
  tabulate: (_, ranks) =>
    everyEnvy(ranks, (own, mine, theirs, bundle) => {
      let valued = 0;
      for (let rest = bundle; rest !== 0; rest &= rest - 1) {
        const good = rest & -rest;
        if (own[mine] >= theirs[bundle ^ good] && own[mine] >= theirs[good]) return true;
        if (own[good] > own[0]) valued++;
      }
      return valued <= 1;
    }),
} satisfies EnvyRule;
