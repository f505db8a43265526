import { randomBelow, type Random } from '../../random';
import { compareIntegers } from '../../rational';
import type { Split } from '../partition/split';
import type { Work } from '../work';
import { Halver } from './halves';

/** How many blocs are left to meet in the middle: few while that makes progress, and then many. */
const FEW_BLOCS = 18;
const MANY_BLOCS = 30;

interface Pile {
  readonly goods: readonly number[];
  readonly value: bigint;
}

/** Goods already set against each other: the side of `good` leads by `lead`, and each of `against` goes opposite. */
interface Bloc {
  readonly good: number;
  lead: bigint;
  readonly against: Bloc[];
}

/**
 * Karmarkar and Karp's differencing: the two greatest blocs go on opposite sides and become one, which is small. The
 * last few are placed by meeting in the middle. Now and then the third stands in for the second, so that no two runs are alike.
 */
function halve(
  goods: readonly number[],
  row: readonly bigint[],
  last: number,
  halver: Halver,
  random: Random,
): number[][] {
  const blocs = goods.map((good): Bloc => ({ good, lead: row[good], against: [] }));
  blocs.sort((a, b) => compareIntegers(a.lead, b.lead));
  while (blocs.length > last) {
    const [first] = blocs.splice(-1, 1);
    const [second] = blocs.splice(random() * goods.length < 3 ? -2 : -1, 1);
    first.lead -= second.lead;
    first.against.push(second);
    let [from, to] = [0, blocs.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if (blocs[middle].lead < first.lead) from = middle + 1;
      else to = middle;
    }
    blocs.splice(from, 0, first);
  }
  const unit = (blocs[blocs.length - 1].lead >> 46n) + 1n;
  const leads = Float64Array.from(blocs, ({ lead }) => Number(lead / unit));
  const mask = halver.nearest(leads, leads.length, leads.reduce((sum, lead) => sum + lead) / 2);
  const sides: number[][] = [[], []];
  const placed = blocs.map((bloc, place) => ({ bloc, side: (mask >> place) & 1 }));
  for (const { bloc, side } of placed) {
    sides[side].push(bloc.good);
    for (const opposite of bloc.against) placed.push({ bloc: opposite, side: 1 - side });
  }
  return sides;
}

/** Local search on the exact values, for piles of many goods, where it can even out far more digits than a double has. */
export function* evenOut(split: Split, start: readonly (readonly number[])[], random: Random): Work {
  const { ruler, meter, pileCount } = split;
  const valued = (goods: readonly number[]): Pile => ({ goods: [...goods], value: ruler.value(goods) });
  const halver = new Halver(MANY_BLOCS);
  const piles = start.map(valued);
  let failures = 0;
  while (split.open) {
    piles.sort((a, b) => compareIntegers(a.value, b.value));
    const partner = pileCount - 1 - (failures > 0 ? randomBelow(random, pileCount - 1) : 0);
    const pooled = [...piles[0].goods, ...piles[partner].goods];
    const last = failures > pileCount ? MANY_BLOCS : FEW_BLOCS;
    const halves = halve(pooled, ruler.row, last, halver, random).map(valued);
    if (halves.some(({ value }) => value <= piles[0].value)) failures++;
    else {
      failures = 0;
      [piles[0], piles[partner]] = halves;
      if (piles.every(({ value }) => value > split.low)) split.offer(piles.map(({ goods }) => goods));
    }
    if (meter.spend(20 * 2 ** (last / 2) + 600 * pooled.length)) yield;
  }
}
