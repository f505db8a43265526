import { INSTANCES } from '../instances';
import { printComparison } from '../peers/comparison';

export const title = 'GMMS shares beside plain enumeration and HiGHS, up to 10×30';

export const run = (): Promise<void> =>
  printComparison(INSTANCES.filter(({ valuations }) => valuations.goodCount <= 30));
