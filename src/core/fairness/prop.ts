import type { ProportionNotion } from './notion';
import { worstOff } from './worst-off';

export const prop: ProportionNotion = {
  kind: 'proportion',
  name: 'PROP',
  title: 'Proportional',
  definition: 'With n agents, each one holds at least 1/n of what all the goods together are worth to her.',
  judge(owns, totals) {
    const agent = worstOff(owns, totals);
    const [own, total] = [owns[agent], totals[agent]];
    return { kind: 'proportion', holds: BigInt(owns.length) * own >= total, witness: { agent, own, total } };
  },
};
