// Past the reach of brute force, a row cut from equal piles has a known share: the value of one pile.
import { describe, expect, test } from 'vitest';
import { hiddenPartition } from '../../testing/splits';
import { indices } from '../model/allocation';
import { seededRandom } from '../model/random';
import { compareIntegers } from '../model/rational';
import { exactSumOver } from '../model/sums';
import { searchMaximinShare } from './share-search';

/** Coarse steps leave most last digits impossible, which is when the residue bound acts. */
const STEPS = [1n, 10n, 10n ** 5n];

describe.each([
  ['bin completion alone', 4, 13],
  ['short piles: the configuration LP and exact cover', 12, 33],
  ['columns by halves', 3, 24],
  ['more goods than can be listed', 14, 62],
  ['repartitioning, with no bisection', 7, 63],
  ['Karmarkar–Karp', 3, 45],
  ['Wagner’s k-tree', 2, 110],
])('%s: %i piles of %i goods', (_, pileCount, goodCount) => {
  test.each([3, 7, 17, 40])('no upper bound falls below the hidden piles (%i digits)', (digits) => {
    for (const [seed, step] of STEPS.entries()) {
      const { row, pile } = hiddenPartition(
        pileCount,
        goodCount,
        digits,
        seededRandom(seed, goodCount),
        step,
      );
      const work = searchMaximinShare(row, pileCount);
      for (let slice = 0, done = false, last; slice < 400 && !done; slice++) {
        const next = work.next();
        done = next.done;
        if (next.value === last) continue;
        const { low, high, partition } = (last = next.value);
        expect(high).toBe(pile);
        expect(partition.flat().sort((a, b) => a - b)).toEqual(indices(goodCount));
        expect(partition.map((goods) => exactSumOver(row, goods)).sort(compareIntegers)[0]).toBe(low);
        if (done) expect(low).toBe(pile);
      }
    }
  });
});
