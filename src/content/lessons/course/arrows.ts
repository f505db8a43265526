import { IMPLICATIONS, type NotionKey } from '../../../engine';
import type { Example } from '../../examples/example';
import { Facts } from '../../examples/facts';
import { LITERATURE } from '../../examples/literature';
import { PAPER_EXAMPLES } from '../../examples/paper';
import { ENVY_EXAMPLES, SCALE_EXAMPLES } from '../../examples/teaching';

/** Why each arrow of the scale holds, by its key in a link. */
export const REASONS: Readonly<Record<string, string>> = {
  'ef-gmms':
    'If she envies nobody, her bundle is worth at least the average of any group’s bundles. However she cuts that group’s goods, the poorest pile is worth at most that average.',
  'ef-prop':
    'If she envies nobody, hers is the best of the n bundles in her eyes. They add up to all the goods, so hers is worth at least 1/n of them.',
  'ef-efx0': 'There is no envy to begin with, and setting a good aside only makes the other bundle poorer.',
  'gmms-pmms': 'GMMS gives her a share in every group, and a pair is a group.',
  'gmms-mms':
    'GMMS gives her a share in every group, and everyone together is a group. Once the pool is empty, that group holds all the goods.',
  'prop-mms':
    'The poorest of n piles is worth at most their average, 1/n of the total. She holds at least that.',
  'pmms-efx':
    'Suppose that she still envies a bundle without some good that she values. Move that good to her own: now both piles beat what she held, so PMMS fails too.',
  'efx0-efx':
    'EFX0 lets any good be set aside. EFX asks the same of fewer goods: only those that she values.',
  'efx-efl':
    'Take a bundle with two or more goods that she values, and set one aside. By EFX her envy ends. That good is also part of what is left when another is set aside, so by EFX again it is worth no more than her bundle.',
  'efl-ef1':
    'EFL sets aside a good that ends her envy, which is all that EF1 asks. If the bundle has only one good that she values, set that one aside.',
};

/** The notions along a shortest way of arrows, both ends included; null if there is none. */
export function wayBetween(from: NotionKey, to: NotionKey): NotionKey[] | null {
  const ways = new Map([[from, [from]]]);
  for (const [last, way] of ways)
    for (const [stronger, weaker] of IMPLICATIONS)
      if (stronger === last && !ways.has(weaker)) ways.set(weaker, [...way, weaker]);
  return ways.get(to) ?? null;
}

/** The plainest first. */
const SPECIMENS: readonly Example[] = [
  ENVY_EXAMPLES.efx,
  ENVY_EXAMPLES.efl,
  ENVY_EXAMPLES.ef1,
  PAPER_EXAMPLES.fiveGoods,
  LITERATURE['efx-not-mms'],
  LITERATURE['pmms-not-mms'],
  ...Object.values(SCALE_EXAMPLES),
];

/** The first example in which the engine finds one notion met and, if a second is named, that one failed. */
export function specimen(holds: NotionKey, fails?: NotionKey): Example {
  const found = SPECIMENS.find(({ doc }) => {
    const facts = new Facts(doc);
    return facts.holds(holds) && !(fails && facts.holds(fails));
  });
  if (!found) throw new Error(`No example separates ${holds} from ${fails}`);
  return found;
}
