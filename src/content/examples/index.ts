import type { Example } from './example';
import { LITERATURE } from './literature';
import { PAPER_EXAMPLES } from './paper';
import { ENVY_EXAMPLES, SCALE_EXAMPLES, SHARE_EXAMPLES } from './teaching';

/** Every instance of the lessons, under the headings of the Examples menu. */
export const EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  'The paper': Object.values(PAPER_EXAMPLES),
  'Other work': Object.values(LITERATURE),
  Envy: Object.values(ENVY_EXAMPLES),
  Shares: Object.values(SHARE_EXAMPLES),
  'The scale of fairness': Object.values(SCALE_EXAMPLES),
};
