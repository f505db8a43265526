import type { Meter, Work } from '../work';
import { sumOver, type Estimates } from './estimates';

/** What an agent should get, up to a factor common to all, when her value counts with this weight. */
export type Claim = (agent: number, weight: number) => number;

const STAGES = 8;
const ROUNDS_PER_STAGE = 5;

/**
 * Weights, by agent, under which "each good goes to whoever has the highest weighted value" comes close to meeting the
 * claims. They approximate the dual of the problem with divisible goods. Any positive weights give sound bounds, so
 * nothing rests on their accuracy but speed.
 *
 * Each good is shared out in proportion to a power of the weighted values, and an agent who gets too little has her
 * weight raised. The power doubles from stage to stage.
 */
export function* balanceWeights(
  estimates: Estimates,
  agents: readonly number[],
  goods: readonly number[],
  claim: Claim,
  meter: Meter,
): Work<number[]> {
  const weights = estimates.map(() => 0);
  for (const agent of agents) weights[agent] = 1 / (sumOver(estimates[agent], goods) || 1);
  const gets = agents.map(() => 0);
  for (let stage = 1; stage <= STAGES; stage++) {
    for (let round = 0; round < ROUNDS_PER_STAGE; round++) {
      shareOut(estimates, agents, goods, weights, stage, gets);
      let [got, claimed] = [0, 0];
      agents.forEach((agent, place) => {
        got += weights[agent] * gets[place];
        claimed += weights[agent] * claim(agent, weights[agent]);
      });
      if (got === 0 || claimed === 0) return weights;
      agents.forEach((agent, place) => {
        const lack = (claim(agent, weights[agent]) * got) / claimed / (gets[place] || Number.MIN_VALUE);
        weights[agent] *= Math.min(1e6, Math.max(1e-6, lack)) ** (1 / (1 + 2 ** stage));
      });
      if (meter.spend(agents.length * (60 + 8 * goods.length))) yield;
    }
  }
  return weights;
}

function shareOut(
  estimates: Estimates,
  agents: readonly number[],
  goods: readonly number[],
  weights: readonly number[],
  squarings: number,
  gets: number[],
): void {
  const parts = gets.fill(0).slice();
  for (const good of goods) {
    let [top, total] = [0, 0];
    for (let place = 0; place < agents.length; place++) {
      parts[place] = weights[agents[place]] * estimates[agents[place]][good];
      if (parts[place] > top) top = parts[place];
    }
    if (top === 0) continue;
    for (let place = 0; place < agents.length; place++) {
      let part = parts[place] / top;
      for (let left = squarings; left > 0; left--) part = part < 1e-9 ? 0 : part * part;
      total += parts[place] = part;
    }
    for (let place = 0; place < agents.length; place++) {
      gets[place] += (estimates[agents[place]][good] * parts[place]) / total;
    }
  }
}
