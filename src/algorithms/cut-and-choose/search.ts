import type { Run } from '../../engine';
import { mapAnytime, type Anytime } from '../../engine/anytime/anytime';
import { isExact } from '../../engine/maximin/problem/share';
import { searchShareOf } from '../../engine/maximin/share-search';
import { bundleValue, type Valuations } from '../../engine/model/valuations';

const LINES = { cut: 0, compare: 1, choose: 2, rest: 3 } as const;
const [CUTTER, CHOOSER] = [0, 1];

/** The first agent cuts by her maximin split, and the second chooses. Until the cut is proved best, the run is open. */
export default function search(valuations: Valuations): Anytime<Run> {
  return mapAnytime(searchShareOf(valuations, CUTTER), (share): Run => {
    const sorted = share.partition.map((pile) => pile.toSorted((a, b) => a - b));
    const piles = sorted[0].includes(0) ? sorted : sorted.toReversed();
    const [first, second] = piles.map((pile) => bundleValue(valuations, CHOOSER, pile));
    const [chosen, left] = second > first ? piles.toReversed() : piles;
    return {
      events: [
        { type: 'cut', agent: CUTTER, piles, line: LINES.cut },
        { type: 'choose', agent: CHOOSER, line: LINES.compare },
        { type: 'receive', agent: CHOOSER, goods: chosen, line: LINES.choose },
        { type: 'receive', agent: CUTTER, goods: left, line: LINES.rest },
      ],
      allocation: [left, chosen],
      ...(!isExact(share) && { search: 'best-found' }),
    };
  });
}
