import type { Meter, Work } from '../../anytime/work';
import { randomBelow, type Random } from '../../model/random';
import { compareIntegers } from '../../model/rational';
import type { Split } from '../problem/partitioning';
import { Halver } from './horowitz-sahni';
import { cancel } from './wagner';

/** How many blocs are left to meet in the middle: few while that makes progress, and then many. */
const FEW_BLOCS = 18;
const MANY_BLOCS = 30;

/** With this many goods in two piles, a tree of lists gets further than meeting in the middle. */
const TREE_GOODS = 44;
/** A list in the tree has 2^bits sums, and doubles after each miss. */
const FIRST_BITS = 10;
const MOST_BITS = 17;
/** The leaves are capped, and so are their sums together, which keeps a tree to about 15 MB. */
const MOST_LEAVES = 16;
const MOST_SUMS = 2 ** 20;

/** Stands for no good, in a bloc that only makes up a difference. */
const BALLAST = -1;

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

const blocOf = (good: number, lead: bigint): Bloc => ({ good, lead, against: [] });

/**
 * Karmarkar and Karp's differencing: the two greatest blocs go on opposite sides and become one, which is small, until
 * `last` are left. Now and then the third stands in for the second, so that no two runs are alike.
 */
function difference(blocs: Bloc[], last: number, random: Random): void {
  const count = blocs.length;
  blocs.sort((a, b) => compareIntegers(a.lead, b.lead));
  while (blocs.length > last) {
    const [first] = blocs.splice(-1, 1);
    const [second] = blocs.splice(random() * count < 3 ? -2 : -1, 1);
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
}

function sidesOf(blocs: readonly Bloc[], sideAt: (place: number) => number): number[][] {
  const sides: number[][] = [[], []];
  const placed = blocs.map((bloc, place) => ({ bloc, side: sideAt(place) }));
  for (const { bloc, side } of placed) {
    if (bloc.good !== BALLAST) sides[side].push(bloc.good);
    for (const opposite of bloc.against) placed.push({ bloc: opposite, side: 1 - side });
  }
  return sides;
}

function halveInMiddle(blocs: Bloc[], last: number, halver: Halver, random: Random): number[][] {
  difference(blocs, last, random);
  const unit = (blocs[blocs.length - 1].lead >> 46n) + 1n;
  const leads = Float64Array.from(blocs, ({ lead }) => Number(lead / unit));
  const mask = halver.nearest(leads, leads.length, leads.reduce((sum, lead) => sum + lead) / 2);
  return sidesOf(blocs, (place) => (mask >> place) & 1);
}

function* halveByTree(blocs: Bloc[], bits: number, random: Random, meter: Meter): Work<number[][]> {
  difference(blocs, Math.min(MOST_LEAVES, MOST_SUMS >> bits) * (bits + 1), random);
  const mixed: Bloc[] = [];
  for (const bloc of blocs) mixed.splice(randomBelow(random, mixed.length + 1), 0, bloc);
  const leads = mixed.map(({ lead }) => lead);
  const signs = yield* cancel(leads, bits, meter);
  return sidesOf(mixed, (place) => +signs[place]);
}

/** Local search on the exact values, for piles of many goods, where it can even out far more digits than a double has. */
export function* evenOut(split: Split, start: readonly (readonly number[])[], random: Random): Work {
  const { ruler, meter, pileCount } = split;
  const valued = (goods: readonly number[]): Pile => ({ goods: [...goods], value: ruler.value(goods) });
  const halver = new Halver(MANY_BLOCS);
  const piles = start.map(valued);
  const blocsWith = (partner: number): Bloc[] =>
    [...piles[0].goods, ...piles[partner].goods].map((good) => blocOf(good, ruler.row[good]));
  let [failures, bits] = [0, FIRST_BITS];
  while (split.open) {
    piles.sort((a, b) => compareIntegers(a.value, b.value));
    const { high } = split;
    const stuck = failures > pileCount;
    const rich = piles.filter(({ value }) => value > high).length;
    const byTree = stuck && rich > 0 && 2 * split.goods.length >= TREE_GOODS * pileCount;
    const partner = pileCount - 1 - (failures > 0 ? randomBelow(random, byTree ? rich : pileCount - 1) : 0);
    const blocs = blocsWith(partner);
    meter.charge(600 * blocs.length);
    let halves: Pile[];
    if (byTree) {
      // Equal halves would only close in on the bound. With ballast one pile lands on it, and is done with.
      const excess = piles[0].value + piles[partner].value - 2n * high;
      blocs.push(blocOf(BALLAST, excess < 0n ? -excess : excess));
      halves = (yield* halveByTree(blocs, bits, random, meter)).map(valued);
      if (bits < MOST_BITS && halves.every(({ value }) => value !== high)) bits++;
    } else {
      const last = stuck ? MANY_BLOCS : FEW_BLOCS;
      halves = halveInMiddle(blocs, last, halver, random).map(valued);
      meter.charge(20 * 2 ** (last / 2));
    }
    if (halves.some(({ value }) => value <= piles[0].value)) failures++;
    else {
      failures = 0;
      [piles[0], piles[partner]] = halves;
      if (piles.every(({ value }) => value > split.low)) split.offer(piles.map(({ goods }) => goods));
    }
    if (meter.spend(0)) yield;
  }
}
