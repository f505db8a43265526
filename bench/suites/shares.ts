import { INSTANCES } from '../instances';
import { printShareTable } from '../share-table';

export const title = 'verdicts and every agent’s shares on the 88 instances, 2 s for each';

export const run = (): void => printShareTable(INSTANCES);
