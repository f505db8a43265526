import { always, ifPlainGoods, type AgentRule } from '../common/rule';
import { equitability } from '../eq/rule';

export const eq1 = {
  name: 'EQ1',
  optional: true,
  appliesTo: ifPlainGoods,
  impliedBy: { eq: always },
  ...equitability((row, bundle) =>
    bundle.length === 0 ? null : bundle.reduce((best, good) => (row[good] > row[best] ? good : best)),
  ),
} satisfies AgentRule;
