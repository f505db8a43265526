import { arrowsAmong, notionsShown, scaleOrder, type NotionKey } from '../../notions';
import type { Example } from '../examples/example';
import { Facts } from '../examples/facts';
import { LITERATURE } from '../examples/literature';
import { PAPER_EXAMPLES } from '../examples/paper';
import { ENVY_EXAMPLES, SCALE_EXAMPLES } from '../examples/teaching';

/** The default scale for plain goods, which the lessons prove. */
export const CORE_NOTIONS = notionsShown('goods');
export const IMPLICATIONS = arrowsAmong(scaleOrder('goods'), 'goods');

/** The notions along a shortest way of arrows, both ends included; null if there is none. */
export function wayBetween(from: NotionKey, to: NotionKey): NotionKey[] | null {
  const ways = new Map([[from, [from]]]);
  for (const [last, way] of ways)
    for (const [stronger, weaker] of IMPLICATIONS)
      if (stronger === last && !ways.has(weaker)) ways.set(weaker, [...way, weaker]);
  return ways.get(to) ?? null;
}

/** The plainest first. */
const CANDIDATES: readonly Example[] = [
  ENVY_EXAMPLES.efx,
  ENVY_EXAMPLES.efl,
  ENVY_EXAMPLES.ef1,
  PAPER_EXAMPLES.fiveGoods,
  LITERATURE['efx-not-mms'],
  LITERATURE['pmms-not-mms'],
  ...Object.values(SCALE_EXAMPLES),
];

/** The first example in which the engine finds one notion met and, if a second is named, that one failed. */
export function exampleWhere(holds: NotionKey, fails?: NotionKey): Example {
  const found = CANDIDATES.find(({ doc }) => {
    const facts = new Facts(doc);
    return facts.holds(holds) && !(fails && facts.holds(fails));
  });
  if (!found) throw new Error(`No example separates ${holds} from ${fails}`);
  return found;
}
