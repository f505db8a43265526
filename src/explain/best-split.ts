import { isExact, searchMaximinShare, type Bundle } from '../engine';
import type { Viewpoint } from './viewpoint';

/** The search runs on the page, so it stops after this many slices of a few milliseconds each. */
const MAX_SEARCH_SLICES = 40;

export interface BestSplit {
  /** The poorest first. */
  readonly partition: readonly Bundle[];
  readonly poorest: bigint;
  /** Whether no split is better. */
  readonly best: boolean;
}

/** The best split that a short search finds. It is the same on every machine. */
export function bestSplit(
  view: Viewpoint,
  goods: Bundle,
  pileCount: number,
  maxSlices = MAX_SEARCH_SLICES,
): BestSplit {
  const row = goods.map((good) => view.worth([good]));
  const search = searchMaximinShare(row, pileCount);
  let step = search.next();
  for (let slices = 1; !step.done && slices < maxSlices; slices++) step = search.next();
  const partition = step.value.partition.map((pile) => pile.map((place) => goods[place]));
  return { partition: view.poorestFirst(partition), poorest: step.value.low, best: isExact(step.value) };
}
