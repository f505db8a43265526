import fc from 'fast-check';
import { compareIntegers, fromOwners, indices } from '../engine';
import { Meter } from '../engine/anytime/anytime';
import { limitByCounting } from '../engine/maximin/complete/pile-methods';
import { Partitioning } from '../engine/maximin/problem/partitioning';
import { ScaledWeights } from '../engine/maximin/problem/scaled-weights';
import { randomBelow, type Random } from '../engine/model/random';
import { integerValuations } from '../engine/model/valuations';

const HUGE = 10n ** 17n;

/** Ties, zeros, common factors, giants among dwarfs, and numbers that differ only past a double's digits. */
const VALUES = [
  fc.bigInt(0n, 4n),
  fc.bigInt(0n, 20n),
  fc.bigInt(30n, 70n),
  fc.bigInt(0n, 1000n),
  fc.bigInt(0n, 9n).map((value) => 5n * value),
  fc.bigInt(0n, 10n ** 6n),
  fc.bigInt(0n, HUGE),
  fc.tuple(fc.bigInt(0n, 6n), fc.bigInt(0n, 5n)).map(([high, low]) => high * HUGE + low),
  fc.tuple(fc.bigInt(1n, 9n), fc.bigInt(0n, 3000n)).map(([high, low]) => (high * HUGE) / 7n + low),
  fc
    .tuple(fc.bigInt(1n, 9n), fc.constantFrom(0n, 1n, 20n, 400n))
    .map(([digit, power]) => digit * 10n ** power),
];

export function anyRow(minLength: number, maxLength: number) {
  return fc
    .constantFrom(...VALUES)
    .chain((value) => fc.array(fc.noBias(value), { minLength, maxLength, size: 'max' }));
}

/** Agents with the same values, and goods dealt at random: many groups come close. */
export function anyAlike(maxAgents: number, maxGoods: number) {
  return fc
    .tuple(fc.integer({ min: 2, max: maxAgents }), anyRow(maxGoods - 3, maxGoods))
    .chain(([agentCount, row]) =>
      fc
        .array(fc.noBias(fc.nat(agentCount - 1)), { minLength: row.length, maxLength: row.length })
        .map((owners) => ({
          valuations: integerValuations(indices(agentCount).map(() => row)),
          allocation: fromOwners(owners, agentCount),
        })),
    );
}

/** The problem for a whole row, with only the counting bound known. */
export function partitioningOf(row: readonly bigint[], pileCount: number): Partitioning {
  const ranked = row.toSorted((a, b) => compareIntegers(b, a));
  const averages = indices(pileCount).map(
    (aside) => ranked.slice(aside).reduce((sum, value) => sum + value, 0n) / BigInt(pileCount - aside),
  );
  // Loose, to leave the bounds under test something to do, but of the right size to scale the weights by.
  const cap = 2n * averages.sort(compareIntegers)[0] + 1n;
  const scaled = new ScaledWeights(row, cap);
  const problem = new Partitioning(
    scaled,
    new Meter(),
    scaled.ranked(indices(row.length)),
    pileCount,
    0n,
    cap,
  );
  limitByCounting(problem);
  return problem;
}

/** Each subset of the row, as its places. */
export function subsetsOf(row: readonly unknown[]): number[][] {
  return indices(2 ** row.length).map((mask) => indices(row.length).filter((place) => mask & (1 << place)));
}

export function runOut<T>(work: Generator<void, T, void>): T {
  for (;;) {
    const { value, done } = work.next();
    if (done) return value;
  }
}

/** A shuffled row of values, cut at random from so many piles that are all worth `pile`. All but one of a pile are multiples of `step`. */
export function hiddenPartition(
  pileCount: number,
  goodCount: number,
  digits: number,
  random: Random,
  step = 1n,
) {
  const draw = () =>
    BigInt(
      indices(digits)
        .map(() => randomBelow(random, 10))
        .join(''),
    );
  const pile = 10n ** BigInt(digits) + draw();
  const row = indices(pileCount).flatMap((index) => {
    const size = Math.floor((goodCount + index) / pileCount);
    const cuts = [
      0n,
      ...indices(size - 1)
        .map(() => (draw() / step) * step)
        .sort(compareIntegers),
      pile,
    ];
    return indices(size).map((place) => ({ value: cuts[place + 1] - cuts[place], order: random() }));
  });
  return { row: row.sort((a, b) => a.order - b.order).map(({ value }) => value), pile };
}
