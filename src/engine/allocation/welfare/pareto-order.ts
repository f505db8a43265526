import { approximate } from '../../model/rational';
import { bundleValue } from '../../model/valuations';
import { MARGIN } from '../branching/estimates';
import { boundByFloors } from '../branching/node-bound';
import type { ObjectiveFactory } from './objective';

/** Against the start: −1 if someone loses, else 1 if someone gains, else 0. */
export const paretoOrder: ObjectiveFactory<number> = (valuations, start) => {
  const { scales } = valuations;
  const owns = start.map((bundle, agent) => bundleValue(valuations, agent, bundle));
  const floors = owns.map((own, agent) => approximate(own, scales[agent]));
  const steps = scales.map((scale) => approximate(1n, scale));
  return {
    empty: 0,
    add: (score, agent, value) => (score < 0 || value < owns[agent] ? -1 : value > owns[agent] ? 1 : score),
    compare: (a, b) => a - b,
    bound(goodOrder, node, served, best) {
      if (served < 0 || best > 0) return null;
      // If nobody has gained yet, one of those to come must gain at least one of her units.
      let [total, gain] = [0, served > 0 ? 0 : Infinity];
      for (const agent of node.agents) {
        total += node.multipliers[agent] * floors[agent];
        gain = Math.min(gain, node.multipliers[agent] * steps[agent]);
      }
      return boundByFloors(goodOrder, node, (agent) => floors[agent], 0, total + gain);
    },
    targetValue: (agent) => floors[agent],
    // How far her best goods overshoot what she holds: if little, she has few other bundles to choose from.
    slack({ estimates, rankings }, agent, own) {
      let sum = 0;
      for (const good of rankings[agent]) if (sum * MARGIN < own) sum += estimates[agent][good];
      return own > 0 ? sum / own : Number.MAX_VALUE;
    },
    anonymous: false,
  };
};
