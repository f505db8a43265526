// Karmarkar–Karp differencing, as a local search that repartitions two piles at a time. It works on the exact values,
// so with many goods to a pile it can equalise far more digits than a double has. Horowitz–Sahni or Wagner's k-tree
// places the last few differences.
//
// Needs a partition to start from, into two piles or more.
// Ensures only better lower bounds. It ends when the bounds meet.
// Sound because each partition is offered to the problem, which values it exactly.

import type { Meter, Coroutine } from '../../anytime/anytime';
import { randomBelow, type Random } from '../../model/random';
import { compareIntegers, magnitude } from '../../model/rational';
import type { Partitioning } from '../problem/partitioning';
import { HorowitzSahni } from './horowitz-sahni';
import { wagnerKTree } from './wagner';

/** How many differences are left to meet in the middle: few while that makes progress, and then many. */
const FEW_DIFFERENCES = 18;
const MANY_DIFFERENCES = 30;

/** With this many goods in two piles, the k-tree gets further than meeting in the middle. */
const TREE_GOODS = 44;
/** A list in the tree has 2^bits sums, and doubles after each miss. */
const FIRST_BITS = 10;
const MAX_BITS = 17;
/** The leaves are capped, and so are their sums together, which keeps a tree to about 15 MB. */
const MAX_LEAVES = 16;
const MAX_SUMS = 2 ** 20;

/** How many times in a run, on average, the third greatest item stands in for the second. */
const DEVIATIONS = 3;

/** Stands for no good, in an item that only offsets the two sides. */
const DUMMY = -1;

interface Pile {
  readonly goods: readonly number[];
  readonly value: bigint;
}

/** Goods already set against each other: the side of `good` leads by `lead`, and each of `against` goes opposite. */
interface Difference {
  readonly good: number;
  lead: bigint;
  readonly against: Difference[];
}

const leaf = (good: number, lead: bigint): Difference => ({ good, lead, against: [] });

/**
 * The two greatest items go on opposite sides and are replaced by their difference, until `last` are left. Now and
 * then the third stands in for the second, so that no two runs are alike.
 */
function difference(nodes: Difference[], last: number, random: Random): void {
  const count = nodes.length;
  nodes.sort((a, b) => compareIntegers(a.lead, b.lead));
  while (nodes.length > last) {
    const [first] = nodes.splice(-1, 1);
    const [second] = nodes.splice(random() * count < DEVIATIONS ? -2 : -1, 1);
    first.lead -= second.lead;
    first.against.push(second);
    let [from, to] = [0, nodes.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if (nodes[middle].lead < first.lead) from = middle + 1;
      else to = middle;
    }
    nodes.splice(from, 0, first);
  }
}

function sidesOf(nodes: readonly Difference[], sideAt: (place: number) => number): number[][] {
  const sides: number[][] = [[], []];
  const placed = nodes.map((node, place) => ({ node, side: sideAt(place) }));
  for (const { node, side } of placed) {
    if (node.good !== DUMMY) sides[side].push(node.good);
    for (const opposite of node.against) placed.push({ node: opposite, side: 1 - side });
  }
  return sides;
}

function halveInMiddle(nodes: Difference[], last: number, twoWay: HorowitzSahni, random: Random): number[][] {
  difference(nodes, last, random);
  const unit = (nodes[nodes.length - 1].lead >> 46n) + 1n;
  const leads = Float64Array.from(nodes, ({ lead }) => Number(lead / unit));
  const mask = twoWay.nearest(leads, leads.length, leads.reduce((sum, lead) => sum + lead) / 2);
  return sidesOf(nodes, (place) => (mask >> place) & 1);
}

function* halveByTree(
  nodes: Difference[],
  bits: number,
  random: Random,
  meter: Meter,
): Coroutine<number[][]> {
  difference(nodes, Math.min(MAX_LEAVES, MAX_SUMS >> bits) * (bits + 1), random);
  const mixed: Difference[] = [];
  for (const node of nodes) mixed.splice(randomBelow(random, mixed.length + 1), 0, node);
  const leads = mixed.map(({ lead }) => lead);
  const signs = yield* wagnerKTree(leads, bits, meter);
  return sidesOf(mixed, (place) => +signs[place]);
}

export function* karmarkarKarp(
  problem: Partitioning,
  start: readonly (readonly number[])[],
  random: Random,
): Coroutine {
  const { scaled, meter, pileCount } = problem;
  const valued = (goods: readonly number[]): Pile => ({ goods: [...goods], value: scaled.value(goods) });
  const twoWay = new HorowitzSahni(MANY_DIFFERENCES);
  const piles = start.map(valued);
  const nodesWith = (partner: number): Difference[] =>
    [...piles[0].goods, ...piles[partner].goods].map((good) => leaf(good, magnitude(scaled.row[good])));
  let [failures, bits] = [0, FIRST_BITS];
  while (problem.open) {
    piles.sort((a, b) => compareIntegers(a.value, b.value));
    const { high } = problem;
    const stuck = failures > pileCount;
    const rich = piles.filter(({ value }) => value > high).length;
    const byTree = stuck && rich > 0 && 2 * problem.goods.length >= TREE_GOODS * pileCount;
    const partner = pileCount - 1 - (failures > 0 ? randomBelow(random, byTree ? rich : pileCount - 1) : 0);
    const nodes = nodesWith(partner);
    meter.charge(600 * nodes.length);
    let halves: Pile[];
    if (byTree) {
      // Equal halves would only approach the bound. With the dummy, one pile lands on it and needs no more work.
      const excess = piles[0].value + piles[partner].value - 2n * high;
      nodes.push(leaf(DUMMY, magnitude(excess)));
      halves = (yield* halveByTree(nodes, bits, random, meter)).map(valued);
      if (bits < MAX_BITS && halves.every(({ value }) => value !== high)) bits++;
    } else {
      const last = stuck ? MANY_DIFFERENCES : FEW_DIFFERENCES;
      halves = halveInMiddle(nodes, last, twoWay, random).map(valued);
      meter.charge(20 * 2 ** (last / 2));
    }
    if (halves.some(({ value }) => value <= piles[0].value)) failures++;
    else {
      failures = 0;
      [piles[0], piles[partner]] = halves;
      if (piles.every(({ value }) => value > problem.low)) problem.offer(piles.map(({ goods }) => goods));
    }
    if (meter.spend(0)) yield;
  }
}
