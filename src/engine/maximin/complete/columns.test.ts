import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRow, partitioningOf, runOut, subsetsOf } from '../../../testing/splits';
import { Meter } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import { seededRandom } from '../../model/random';
import { generateColumns, weightPrices } from '../bounds/configuration-lp';
import { columnsByHalves } from './columns-by-halves';
import { columnsBySize } from './columns-by-size';
import { COVERING } from './pile-methods';
import { Residual } from './residual';

const residuals = fc
  .tuple(anyRow(6, 11), fc.integer({ min: 2, max: 4 }), fc.bigInt(80n, 100n), fc.boolean())
  .map(([row, pileCount, percent, priced]) => {
    const problem = partitioningOf(row, pileCount);
    const { scaled, goods, meter } = problem;
    const prices =
      priced && problem.open
        ? runOut(generateColumns(problem, COVERING, problem.high, meter))
        : weightPrices(scaled);
    return new Residual(scaled, goods, pileCount, scaled.target((problem.high * percent) / 100n), prices);
  })
  .filter(({ target, slack, gap }) => target.amount > 0n && slack >= 0 && gap >= 0);

const pilesOf = ({ size, members, starts }) =>
  indices(size).map((pile) => [...members.subarray(starts[pile], starts[pile + 1])]);
const valueOf = (residual, pile) => residual.scaled.value(pile.map((place) => residual.goods[place]));

test.each([
  ['by length', (residual) => columnsBySize(residual, 5000, Infinity, seededRandom(1), new Meter())],
  ['by halves', (residual) => columnsByHalves(residual, 5000, new Meter())],
])('listing %s gives each minimal pile within the slack and the gap, once', (_, list) => {
  fc.assert(
    fc.property(residuals, (residual) => {
      const { target, kinds } = residual;
      const total = (amounts, pile) => pile.reduce((sum, place) => sum + amounts[place], 0);
      const expected = subsetsOf(residual.goods).filter(
        (pile) =>
          valueOf(residual, pile) >= target.amount &&
          valueOf(residual, pile.slice(0, -1)) < target.amount &&
          total(residual.weights, pile) <= target.demand + residual.slack &&
          total(residual.prices, pile) <= residual.pilePrice + residual.gap &&
          pile.every((place) => kinds[place] === place || pile.includes(place - 1)),
      );
      const columns = runOut(list(residual));
      expect(columns.complete).toBe(true);
      expect(pilesOf(columns).map(String).sort()).toEqual(expected.map(String).sort());
    }),
  );
});

test('a pool too small for all piles says so, and its samples reach the target', () => {
  fc.assert(
    fc.property(residuals, (residual) => {
      const [all, few] = [5000, 6].map((capacity) =>
        runOut(columnsBySize(residual, capacity, Infinity, seededRandom(1), new Meter())),
      );
      expect(few.complete).toBe(all.size <= 6);
      for (const pile of pilesOf(few)) {
        expect(new Set(pile).size).toBe(pile.length);
        expect(valueOf(residual, pile)).toBeGreaterThanOrEqual(residual.target.amount);
      }
    }),
  );
});
