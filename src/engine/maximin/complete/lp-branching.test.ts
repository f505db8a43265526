import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRow, runOut } from '../../../testing/splits';
import { Meter } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import { generateValues } from '../../model/generate';
import { seededRandom } from '../../model/random';
import { exactSumOf } from '../../model/sums';
import { generateColumns, weightPrices } from '../bounds/configuration-lp';
import { PACKING } from '../makespan/packing';
import { Partitioning } from '../problem/partitioning';
import { searchMaximinShare } from '../share-search';
import { binCompletion } from './bin-completion';
import { columnsBySize } from './columns-by-size';
import { LpBranching } from './lp-branching';
import { COVERING } from './pile-methods';
import { Residual } from './residual';

const cases = fc
  .tuple(anyRow(7, 11), fc.integer({ min: 3, max: 5 }), fc.bigInt(0n, 15n), fc.boolean())
  .filter(([sizes, pileCount]) => sizes.filter((size) => size > 0n).length > pileCount);

test.each([
  ['goods', COVERING, 1n],
  ['chores', PACKING, -1n],
])('from any lower target, it finds the share of %s that bin completion finds', (_, methods, sign) => {
  fc.assert(
    fc.property(cases, ([sizes, pileCount, percent, priced]) => {
      const row = sizes.map((size) => sign * size);
      const total = exactSumOf(sizes);
      const [low, high] = sign > 0n ? [0n, total] : [-2n * total, 0n];
      const scaled = methods.scale(row, low, high);
      const goods = scaled.ranked(indices(row.length));
      const [solved, problem] = indices(2).map(
        () => new Partitioning(scaled, new Meter(), goods, pileCount, low, high),
      );
      runOut(binCompletion(solved, methods));

      const margin = (sign * solved.low * percent) / 100n;
      const [target, ceiling] = [solved.low - margin, solved.low + margin].map((amount) =>
        scaled.target(amount),
      );
      const { meter } = problem;
      const prices = priced
        ? runOut(generateColumns(problem, methods, target.amount, meter))
        : weightPrices(scaled);
      const residual = new Residual(scaled, goods, pileCount, target, prices, ceiling);
      const columns = runOut(columnsBySize(residual, 9000, Infinity, seededRandom(1), meter));
      runOut(new LpBranching(problem, residual, columns, seededRandom(1), meter).search());
      expect(problem.low).toBe(solved.low);
    }),
    { numRuns: 100 },
  );
});

test.each(['uniform', 'gaussian'] as const)(
  'a six-digit %s share at 20×60 takes few slices',
  (distribution) => {
    const [values] = generateValues(
      { distribution, agents: 1, goods: 60, sameOrder: false, top: 1e6 },
      seededRandom(6, 20),
    );
    const work = searchMaximinShare(values.map(BigInt), 20);
    let next = work.next();
    for (let slice = 0; slice < 2000 && !next.done; slice++) next = work.next();
    expect(next.value.high).toBe(next.value.low);
  },
);
