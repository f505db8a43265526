import { least } from '../../engine/model/sums';
import { always, ifPlainGoods, type AgentRule } from '../common/rule';
import { proportionality } from '../prop/rule';

export const propx = {
  name: 'PROPX',
  optional: true,
  appliesTo: ifPlainGoods,
  impliedBy: { prop: always },
  implies: { prop1: always },
  // Every valued good that she lacks must do, so the least of them decides.
  ...proportionality({
    choose(gains) {
      const valued = gains.filter((gain) => gain > 0n);
      return valued.length > 0 ? gains.indexOf(least(valued)) : null;
    },
    reach(own, bundle) {
      let worst = Infinity;
      for (let good = 1; good < own.length; good *= 2)
        if (own[bundle | good] > own[bundle]) worst = Math.min(worst, own[bundle | good]);
      return worst;
    },
  }),
} satisfies AgentRule;
