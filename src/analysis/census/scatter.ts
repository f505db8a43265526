import type { Coroutine, Valuations } from '../../engine';
import { PARETO } from '../../notions';
import { allocationAt, type Census } from './census';
import { approximateMeasure, measurerOf, type Measure } from './measures';
import { matches, type NotionFilter } from './patterns';

/** Allocations that fall in one cell of a grid with this many cells a side become one dot. */
const CELLS = 80;
const ALLOCATIONS_PER_SLICE = 2048;

/** It stands where one of its allocations does: one that matches if any does, and of those a Pareto optimal one. */
export interface Dot {
  readonly x: number;
  readonly y: number;
  readonly index: number;
  readonly matches: boolean;
  readonly optimal: boolean;
  /** How many allocations of the cell match, or if none does, how many it has. */
  readonly count: number;
}

export interface Scatter {
  readonly axes: readonly [Measure, Measure];
  readonly dots: readonly Dot[];
  /** For two agents' values in a full census, the Pareto optimal points from left to right, one a cell. Else empty. */
  readonly frontier: readonly { readonly x: number; readonly y: number }[];
}

/** By index, each allocation's cell along one axis. No filter changes it, and it takes a byte an allocation. */
export function* cellsAlong(valuations: Valuations, census: Census, measure: Measure): Coroutine<Uint8Array> {
  const { approximate } = yield* measurerOf(valuations, census, measure);
  const places = new Float64Array(census.patterns.length);
  let [min, max] = [Infinity, -Infinity];
  for (let index = 0; index < places.length; index++) {
    const place = (places[index] = approximate(index));
    min = Math.min(min, place);
    max = Math.max(max, place);
    if (index % ALLOCATIONS_PER_SLICE === 0) yield;
  }
  const step = (max - min) / (CELLS - 1) || 1;
  const cells = new Uint8Array(places.length);
  for (let index = 0; index < cells.length; index++) {
    cells[index] = Math.round((places[index] - min) / step);
    if (index % (64 * ALLOCATIONS_PER_SLICE) === 0) yield;
  }
  return cells;
}

/** `cells` saves most of the work, where `cellsAlong` is known for the axes. */
export function* scatterOf(
  valuations: Valuations,
  census: Census,
  filter: NotionFilter,
  axes: Scatter['axes'],
  cells?: readonly [Uint8Array, Uint8Array],
): Coroutine<Scatter> {
  const across = cells?.[0] ?? (yield* cellsAlong(valuations, census, axes[0]));
  const up = cells?.[1] ?? (yield* cellsAlong(valuations, census, axes[1]));
  const { patterns } = census;
  const [MATCHES, OPTIMAL] = [2, 1];
  const classes = census.counts.map(
    ({ pattern }) => (matches(pattern, filter) ? MATCHES : 0) + (pattern[PARETO] ? OPTIMAL : 0),
  );
  // By cell and by class, which is a sum of those two: how many there are, and the first.
  const [counts, firsts] = [new Int32Array(4 * CELLS ** 2), new Int32Array(4 * CELLS ** 2)];
  for (let index = 0; index < patterns.length; index++) {
    const cell = across[index] * CELLS + up[index];
    const at = 4 * cell + classes[patterns[index]];
    if (counts[at]++ === 0) firsts[at] = index;
    if (index % (16 * ALLOCATIONS_PER_SLICE) === 0) yield;
  }
  // For the few allocations that become dots, tables over all bundles pay only for the ratio.
  function* placerOf(measure: Measure): Coroutine<(index: number) => number> {
    if (measure === 'ratio') return (yield* measurerOf(valuations, census, measure)).approximate;
    return (index) => approximateMeasure(valuations, allocationAt(valuations, census, index), measure);
  }
  const [xOf, yOf] = [yield* placerOf(axes[0]), yield* placerOf(axes[1])];
  const pointOf = (at: number) => ({ x: xOf(firsts[at]), y: yOf(firsts[at]) });
  const hasFrontier = !census.drawn && valuations.agentCount === 2 && axes.includes(0) && axes.includes(1);
  const dots: Dot[] = [];
  const frontier: { x: number; y: number }[] = [];
  for (let cell = 0; cell < counts.length; cell += 4) {
    const present = [MATCHES + OPTIMAL, MATCHES, OPTIMAL, 0].filter((each) => counts[cell + each] > 0);
    if (present.length === 0) continue;
    const [best] = present;
    dots.push({
      ...pointOf(cell + best),
      index: firsts[cell + best],
      matches: best >= MATCHES,
      optimal: (best & OPTIMAL) !== 0,
      count: counts[cell + best] + counts[cell + (best ^ OPTIMAL)],
    });
    const optimal = present.find((each) => each & OPTIMAL);
    if (hasFrontier && optimal) frontier.push(pointOf(cell + optimal));
    yield;
  }
  return { axes, dots, frontier: frontier.sort((a, b) => a.x - b.x) };
}
