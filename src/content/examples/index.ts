import { APPROXIMATION_EXAMPLES } from './approximation';
import type { Example } from './example';
import { LITERATURE } from './literature';
import { PAPER_EXAMPLES } from './paper';
import { SETTING_EXAMPLES } from './settings';
import { ENVY_EXAMPLES, SCALE_EXAMPLES, SHARE_EXAMPLES } from './teaching';

/** Every instance of the lessons, under the headings of the Examples menu. */
export const EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  'The paper': Object.values(PAPER_EXAMPLES),
  'Other work': Object.values(LITERATURE),
  'Chores, entitlements and combinations': Object.values(SETTING_EXAMPLES),
  Envy: Object.values(ENVY_EXAMPLES),
  Shares: [...Object.values(SHARE_EXAMPLES), ...Object.values(APPROXIMATION_EXAMPLES)],
  'The scale of fairness': Object.values(SCALE_EXAMPLES),
};
