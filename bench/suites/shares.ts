import { INSTANCES } from '../instances';
import { printShareTable } from '../share-table';
import type { Suite } from '../suite';

export const shares: Suite = {
  title: 'verdicts and every agent’s shares on the 88 instances, 2 s for each',
  run: () => printShareTable(INSTANCES),
};
