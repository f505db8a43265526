import type { AgentRule } from '../common/rule';
import { proportionality } from '../prop/rule';

export const prop1 = {
  name: 'PROP1',
  ...proportionality({
    choose(gains) {
      const best = gains.reduce((first, gain, item) => (gain > gains[first] ? item : first), 0);
      return gains[best] > 0n ? best : null;
    },
    reach(own, bundle) {
      let best = 0;
      for (let item = 1; item < own.length; item *= 2) best = Math.max(best, own[bundle ^ item]);
      return best;
    },
  }),
} satisfies AgentRule;
