import type { Doc } from '../../document/document';
import { generateValues, indices, rational, seededRandom, toFraction } from '../../engine';
import { householdDoc, LARGE, MEDIUM, repeat, SMALL } from './household';

/** Section 2.1, for k ≥ 4: fair in every group of fewer than k agents, and not in the group of the first k. */
export function smallGroupsFamily(k: number): Doc {
  const row = [...repeat(k - 1, 3 * k - 7), ...repeat(k - 2, 3), ...repeat(k - 1, 1)];
  const allocation = [
    [0],
    ...indices(k - 2).map((place) => [1 + place, k - 1 + place]),
    indices(k - 1).map((place) => 2 * k - 3 + place),
    ...repeat<number[]>(2 * k - 3, []),
  ];
  // The paper leaves the others' values open. One who values only what she holds has nothing to claim.
  const values = allocation.map((bundle, agent) =>
    agent === 0 ? row : row.map((_, good) => (bundle.includes(good) ? 1 : 0)),
  );
  const goods = [...LARGE.slice(0, k - 1), ...MEDIUM.slice(0, k - 2), ...SMALL.slice(0, k - 1)];
  return householdDoc(values, allocation, goods);
}

/** Section 3, for n ≥ 3 and whole V and ε with 2ε < V: an MMS allocation that leaves the last agent 2ε. */
export function crumbsFamily(n: number, big: number, epsilon: number): Doc {
  const half = big / 2;
  const uneven = [half - epsilon, half + epsilon];
  const row = [...repeat(n - 3, big), half, half, ...uneven, ...uneven];
  const last = [...repeat(n - 1, big), 0, 0, epsilon, epsilon];
  const pairs = indices(3).map((pair) => [n - 3 + 2 * pair, n - 2 + 2 * pair]);
  const goods = [...LARGE.slice(0, n - 1), ...MEDIUM.slice(0, 2), ...SMALL.slice(0, 2)];
  return householdDoc(
    [...repeat(n - 1, row), last],
    [...indices(n - 3).map((good) => [good]), ...pairs],
    goods,
  );
}

/** Appendix A, with the goods in the order that makes Algorithm 1 break its ties as the paper wants. */
export function tightFamily(n: number, numbers: 'corrected' | 'printed'): Doc {
  const fraction = (top: number, bottom: number): string => toFraction(rational(BigInt(top), BigInt(bottom)));
  const late = numbers === 'printed' ? fraction(n - 2, 2 * n) : '1/2';
  const first = ['1', ...[fraction(1, n), fraction(n - 1, n), '1'].flatMap((value) => repeat(n - 1, value))];
  const other = ['2', ...repeat(n - 1, '1'), ...repeat(2 * n - 2, late)];
  const goods = [LARGE[0], ...SMALL.slice(0, n - 1), ...MEDIUM.slice(0, n - 1), ...LARGE.slice(1, n)];
  return householdDoc([first, ...repeat(n - 1, other)], undefined, goods);
}

const THREE_BY_SIX = { agents: 3, goods: 6, sameOrder: false };

/** Theorem 2: every value is 0 or 1. Two draws are joined, so that most goods are contested. */
export function binaryFamily(seed: number): Doc {
  const random = seededRandom(seed);
  const draw = (): number[][] => generateValues({ ...THREE_BY_SIX, distribution: 'binary', top: 1 }, random);
  const [first, second] = [draw(), draw()];
  return householdDoc(
    first.map((row, agent) => row.map((value, good) => Math.max(value, second[agent][good]))),
  );
}

/** Theorem 3: all agents have the same values. */
export function identicalFamily(seed: number): Doc {
  const recipe = { ...THREE_BY_SIX, distribution: 'identical', sameOrder: true, top: 14 } as const;
  return householdDoc(generateValues(recipe, seededRandom(seed)).map((row) => row.map((value) => value + 1)));
}
