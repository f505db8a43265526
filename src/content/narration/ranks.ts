// The part of a run of `ordered` that is played on the sorted rows.

import { frameAt, rankingOf, toValuations, type Instance, type Run } from '../../engine';

const sorted = new WeakMap<Instance, Instance>();

/** The ordered instance, in which a column is a rank. */
export function sortedInstance(instance: Instance): Instance {
  const known = sorted.get(instance) ?? {
    agents: instance.agents,
    goods: instance.goods.map((_, rank) => `Rank ${rank + 1}`),
    values: toValuations(instance).units.map((row, agent) =>
      rankingOf(row).map((good) => instance.values[agent][good]),
    ),
  };
  sorted.set(instance, known);
  return known;
}

/** Algorithm 1's run on the ranks. Its step s is step s + 1 of the whole. */
export function rankedRun({ events: all, allocation: { length } }: Run): Run {
  const events = all.flatMap((event) => (event.type === 'ranked' ? event.event : []));
  return { events, allocation: frameAt(events, length, Infinity).allocation };
}
