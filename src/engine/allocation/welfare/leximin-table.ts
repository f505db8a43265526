// Leximin by the dynamic program over subsets: the best way to deal each subset to the first k agents, from those for
// k − 1, in 3^m steps an agent.
//
// Needs `fitsTable`, and a complete allocation to match.
// Ensures a leximin allocation.
// Sound because the better of two sorted lists stays so when the same utilities join both, and no optimum leaves anyone
// below the least utility of the allocation to match.

import type { Coroutine, Meter } from '../../anytime/anytime';
import { MAX_TABULATED } from '../../maximin/general/subset-search';
import { membersOf, type Allocation } from '../../model/allocation';
import { lcm } from '../../model/rational';
import { least } from '../../model/sums';
import { bundleValue, type Valuations } from '../../model/valuations';

/** The table holds utilities on one scale, and unrelated denominators would fill the memory. */
const MAX_SCALE = 10n ** 200n;

export function fitsTable({ goodCount, scales }: Valuations): boolean {
  return (
    goodCount <= MAX_TABULATED &&
    scales.reduce((common, scale) => (common > MAX_SCALE ? common : lcm(common, scale))) <= MAX_SCALE
  );
}

/** Utilities on one scale, the least first. */
type Levels = readonly bigint[];

/** Whether sorted(levels + [added]) is lexicographically greater than `rival`. */
function beats(levels: Levels, added: bigint, rival: Levels): boolean {
  for (let place = 0, next = 0; place < rival.length; place++) {
    const level =
      next === place && (next === levels.length || added <= levels[next]) ? added : levels[next++];
    if (level !== rival[place]) return level > rival[place];
  }
  return false;
}

export function* leximinByTable(
  valuations: Valuations,
  rival: Allocation,
  meter: Meter,
): Coroutine<Allocation> {
  const { agentCount, goodCount, scales } = valuations;
  const all = 2 ** goodCount - 1;
  const common = scales.reduce(lcm);
  const factors = scales.map((scale) => common / scale);
  const floor = least(rival.map((bundle, agent) => bundleValue(valuations, agent, bundle) * factors[agent]));
  /** By agent and by the subset dealt so far: her part of it. */
  const taken: Uint16Array[] = [];
  let best: (Levels | undefined)[] = [[]];
  for (let agent = 0; agent < agentCount; agent++) {
    const worth: (bigint | null)[] = [];
    for (let subset = 0; subset <= all; subset++) {
      const value = bundleValue(valuations, agent, membersOf(subset)) * factors[agent];
      worth.push(value >= floor ? value : null);
      if (meter.spend(500)) yield;
    }
    const next = Array.from<Levels | undefined>({ length: all + 1 });
    const mine = (taken[agent] = new Uint16Array(all + 1));
    for (const [dealt, levels] of best.entries()) {
      if (!levels) continue;
      const free = all ^ dealt;
      for (let subset = free; ; subset = (subset - 1) & free) {
        const [value, known] = [worth[subset], next[dealt | subset]];
        if (value !== null && (!known || beats(levels, value, known))) {
          const place = levels.findLastIndex((level) => level < value) + 1;
          next[dealt | subset] = levels.toSpliced(place, 0, value);
          mine[dealt | subset] = subset;
        }
        if (meter.spend(value === null ? 10 : 40 + 10 * agent)) yield;
        // The last agent takes all that is left.
        if (subset === 0 || agent === agentCount - 1) break;
      }
    }
    best = next;
  }
  const allocation: number[][] = [];
  for (let [agent, dealt] = [agentCount - 1, all]; agent >= 0; dealt ^= taken[agent--][dealt])
    allocation.unshift(membersOf(taken[agent][dealt]));
  return allocation;
}
