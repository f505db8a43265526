import { fromOwners, indices, randomBelow, seededRandom } from '../../engine';
import { Facts } from '../examples/facts';
import { agreedDoc } from '../examples/household';
import type { LessonStage, Script } from './lesson';

/** Draws a whole number from 0 to bound − 1. */
type Below = (bound: number) => number;

/** Draws until `make` accepts what it drew. The same round always gives the same numbers. */
export function fresh<T>(round: number, make: (below: Below) => T | null | false): T {
  const random = seededRandom(round);
  const below: Below = (bound) => randomBelow(random, bound);
  for (;;) {
    const made = make(below);
    if (made) return made;
  }
}

/** Values from 1 to 9. */
export function digitRows(below: Below, agents: number, goods: number): number[][] {
  return indices(agents).map(() => indices(goods).map(() => 1 + below(9)));
}

/** An allocation in which each agent holds goods of these values, on which all agree. The larger things get the larger values. */
export function agreedOn(bundles: readonly (readonly number[])[]): Facts {
  const goods = bundles
    .flatMap((values, owner) => values.map((value) => ({ owner, value })))
    .sort((a, b) => b.value - a.value);
  const [row, owners] = [goods.map(({ value }) => value), goods.map(({ owner }) => owner)];
  return new Facts(agreedDoc(row, fromOwners(owners, bundles.length)));
}

/** The same with values from 1 to `top`, and bundles of these sizes. */
export function agreedAtRandom(below: Below, sizes: readonly number[], top: number): Facts {
  return agreedOn(sizes.map((size) => indices(size).map(() => 1 + below(top))));
}

/** The last stage of every lesson. */
export function again(write: (round: number) => Script): LessonStage {
  return { title: 'Once more, on fresh numbers', parameters: ['round'], write: ({ round }) => write(round) };
}
