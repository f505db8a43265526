import type { Setting } from '../engine';

/** The corner cell by which a table states its setting. All its other columns are items, whatever they are called. */
export const SETTING_CORNERS: Readonly<Record<Setting, string>> = {
  goods: 'Agent/Good',
  chores: 'Agent/Chore (costs)',
  mixed: 'Agent/Item (mixed)',
  'weighted goods': 'Agent/Good (weighted)',
  'weighted chores': 'Agent/Chore (weighted costs)',
  combinations: 'Agent/Good (combinations)',
};
