import { approximate } from '../../rational';
import { bundleValue } from '../../valuations';
import { demandFloors } from './demand';
import type { Goal } from './objective';

/** Against the start: −1 if someone loses, else 1 if someone gains, else 0. */
export const paretoOrder: Goal<number> = (valuations, start) => {
  const { scales } = valuations;
  const owns = start.map((bundle, agent) => bundleValue(valuations, agent, bundle));
  const floors = owns.map((own, agent) => approximate(own, scales[agent]));
  const steps = scales.map((scale) => approximate(1n, scale));
  return {
    empty: 0,
    add: (score, agent, value) => (score < 0 || value < owns[agent] ? -1 : value > owns[agent] ? 1 : score),
    compare: (a, b) => a - b,
    demand(shelf, turn, served, best) {
      if (served < 0 || best > 0) return null;
      // If nobody has gained yet, one of those to come must gain at least one of her units.
      let [total, gain] = [0, served > 0 ? 0 : Infinity];
      for (const agent of turn.agents) {
        total += turn.weights[agent] * floors[agent];
        gain = Math.min(gain, turn.weights[agent] * steps[agent]);
      }
      return demandFloors(shelf, turn, (agent) => floors[agent], 0, total + gain);
    },
    claim: (agent) => floors[agent],
    anonymous: false,
  };
};
