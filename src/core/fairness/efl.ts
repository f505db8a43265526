import type { Demand, EnvyNotion, View } from './notion';
import { valuedGoods } from './set-aside';

function demand(view: View): Demand {
  const { row, own, theirs } = view;
  const valued = valuedGoods(view);
  if (valued.length <= 1) return { least: 0n, good: own < theirs ? valued[0] : null, clause: 'single' };
  // She must match both the good set aside and the rest of the bundle.
  const leastFor = (good: number): bigint => (2n * row[good] > theirs ? row[good] : theirs - row[good]);
  const good = valued.reduce((chosen, next) => (leastFor(next) < leastFor(chosen) ? next : chosen));
  const least = leastFor(good);
  return { least, good, clause: own >= least ? 'less-preferred' : null };
}

export const efl: EnvyNotion = {
  kind: 'envy',
  name: 'EFL',
  title: 'Envy-free up to one less-preferred good',
  definition:
    'Any envy ends once one good is set aside, and that good is worth no more to the envious agent than her own bundle. A bundle with only one good that she values always passes.',
  demand,
};
