import { countMatching, scatterOf } from '../../analysis';
import { finish } from '../../engine';
import { listOf } from '../../explain/words';
import { NOTIONS, type NotionKey } from '../../notions';
import type { Facts } from '../examples/facts';
import { countText } from '../measures';
import type { PlotPicture } from './lesson';

interface Layers {
  /** The allocations that meet all these are strong, and the rest faint. */
  readonly holds?: readonly NotionKey[];
  /** Lettered from A. */
  readonly marked?: readonly Facts[];
  readonly frontier?: boolean;
  readonly product?: number;
}

export const letterOf = (place: number): string => 'ABCD'[place];

/** All allocations of the instance, by the first two agents' values. */
export function plotOf(
  facts: Facts,
  { holds = [], marked = [], frontier, product }: Layers = {},
): PlotPicture {
  const scatter = finish(scatterOf(facts.valuations, facts.census, { holds, fails: [] }, [0, 1]));
  const names = listOf(holds.map((key) => (key === 'po' ? 'Pareto optimal' : NOTIONS[key].name)));
  const [all, left] = [[], holds].map((keys) =>
    countText(countMatching(facts.census.counts, { holds: keys })),
  );
  return {
    kind: 'plot',
    instance: facts.instance,
    scatter: frontier ? scatter : { ...scatter, frontier: [] },
    marks: marked.map(({ allocation }, place) => ({ label: letterOf(place), allocation })),
    product,
    caption: holds.length > 0 ? `${names}: ${left} of ${all}` : `All ${all} allocations`,
  };
}
