// Every notion compares the worth of one bundle with that of another. So each agent's amounts are sorted once, in
// BigInt, and from there on their ranks stand for them: small integers, however long the values are.

import type { Coroutine } from '../anytime/anytime';
import { indices } from '../model/allocation';
import { matchingAmount } from '../model/claims';
import { compareIntegers } from '../model/rational';
import { extraValue, weightOf, type Valuations } from '../model/valuations';

/** One agent's view of all bundles. */
export interface Ranks {
  /** Her amounts, by rank. */
  readonly amounts: readonly bigint[];
  /** By holder and bundle: the rank of what she must hold to match it. Holders of equal weight share a table. */
  readonly matching: readonly Int32Array[];
}

/** By bit mask. */
export function bundleValues(valuations: Valuations, agent: number): bigint[] {
  const values = [0n];
  valuations.units[agent].forEach((unit, good) => {
    const bit = 1 << good;
    for (let rest = 0; rest < bit; rest++)
      values.push(values[rest] + unit + extraValue(valuations, agent, rest | bit, bit));
  });
  return values;
}

export function* rankBundles(valuations: Valuations): Coroutine<Ranks[]> {
  const agents = indices(valuations.agentCount);
  const peers = agents.map((agent) =>
    agents.findIndex((other) => weightOf(valuations, other) === weightOf(valuations, agent)),
  );
  const holders = [...new Set(peers)];
  const all: Ranks[] = [];
  for (const agent of agents) {
    const values = bundleValues(valuations, agent);
    const matched = holders.flatMap((holder) =>
      values.map((value) => matchingAmount(valuations, agent, holder, value)),
    );
    yield;
    const ranks = new Int32Array(matched.length);
    const amounts: bigint[] = [];
    for (const place of indices(matched.length).sort((a, b) => compareIntegers(matched[a], matched[b]))) {
      if (matched[place] !== amounts.at(-1)) amounts.push(matched[place]);
      ranks[place] = amounts.length - 1;
    }
    const tables = holders.map((_, place) =>
      ranks.subarray(place * values.length, (place + 1) * values.length),
    );
    all.push({ amounts, matching: peers.map((peer) => tables[holders.indexOf(peer)]) });
    yield;
  }
  return all;
}
