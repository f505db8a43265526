// A run of `ordered` as piles: the rows being sorted, Algorithm 1 on the ranks, and the way back to real goods.

import {
  attempt,
  frameAt,
  indices,
  InputError,
  poolOf,
  toValuations,
  type Instance,
  type Run,
} from '../../engine';
import type { PilesPicture } from '../../explain/picture';
import { runAsPiles, scaledFor } from '../../explain/piles';
import { actors, sceneAt, type Scene } from '../../explain/scene';
import { Viewpoint } from '../../explain/viewpoint';
import { rankingOf } from './rule';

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

/** The rows of more agents than this would be too thin to read. */
const MAX_ROWS = 8;

/** Each row as a pile at its own values. The first row's blocks are numbered by rank, so they travel on as the ranks. */
function rowsAsPiles({ doc: { instance }, valuations, step }: Scene, shown: readonly number[]): PilesPicture {
  const rankings = shown.map((agent) => rankingOf(valuations.units[agent]));
  const row = shown.flatMap((agent, place) => rankings[place].map((good) => instance.values[agent][good]));
  const joined: Instance = {
    agents: instance.agents,
    goods: rankings.flat().map((good) => instance.goods[good]),
    values: instance.agents.map(() => row),
  };
  const allocation = instance.agents.map((_, agent) => {
    const place = shown.indexOf(agent);
    if (place < 0) return [];
    const ranks = indices(valuations.goodCount);
    if (step === 0) ranks.sort((a, b) => rankings[place][a] - rankings[place][b]);
    return ranks.map((rank) => place * valuations.goodCount + rank);
  });
  const view = new Viewpoint(joined, allocation, shown[0]);
  return view.picture(
    shown.map((holder) => view.bundle(holder, { goods: allocation[holder] })),
    { levels: [], atOwnValues: shown.length > 1 },
  );
}

const withRanks = new WeakMap<Instance, Instance>();

/** The ranks, and then the real goods, as the columns of one instance. */
function ranksAndGoods(instance: Instance): Instance {
  const { goods, values } = sortedInstance(instance);
  const known = withRanks.get(instance) ?? {
    agents: instance.agents,
    goods: [...goods, ...instance.goods],
    values: values.map((row, agent) => [...row, ...instance.values[agent]]),
  };
  withRanks.set(instance, known);
  return known;
}

/** Each real good leaves the pool for the place of the rank that it is traded for. */
function wayBackAsPiles(scene: Scene, viewer: number): PilesPicture {
  const { doc, run, owners, event, allocation } = scene;
  const real = (good: number): number => owners.length + good;
  const ranks = rankedRun(run).allocation;
  const held = ranks.map((bundle, agent) => [
    ...allocation[agent].map(real),
    ...bundle.slice(allocation[agent].length),
  ]);
  const view = new Viewpoint(ranksAndGoods(doc.instance), held, viewer);
  const piles = held.map((goods, holder) =>
    view.bundle(holder, { goods, tone: actors(scene).includes(holder) ? 'lit' : undefined }),
  );
  const picture = view.picture(piles, {
    pool: poolOf(owners).map(real),
    firstPooled: real(0),
    outlined: indices(owners.length),
    litGoods: event?.type === 'take' ? [real(event.good)] : [],
  });
  return scaledFor(
    scaledFor(picture, ranks),
    run.allocation.map((bundle) => bundle.map(real)),
  );
}

/** Without a viewer, the first two steps show the rows side by side. */
export function orderedAsPiles(scene: Scene, viewer: number | null): PilesPicture {
  const { doc, run, step, allocation, owners } = scene;
  const type = run.events[step - 1]?.type;
  if (type === 'take') return wayBackAsPiles(scene, viewer ?? 0);
  if (type === 'ranked') {
    const ranked = { doc: { ...doc, instance: sortedInstance(doc.instance) }, run: rankedRun(run) };
    return { ...runAsPiles(sceneAt(ranked, step - 1), viewer ?? 0), outlined: indices(owners.length) };
  }
  const shown = viewer === null ? indices(Math.min(allocation.length, MAX_ROWS)) : [viewer];
  // Rows of fractions may have no common denominator within the limit.
  const rows = attempt(() => rowsAsPiles(scene, shown));
  return rows instanceof InputError ? rowsAsPiles(scene, [shown[0]]) : rows;
}
