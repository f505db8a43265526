import type { DocRun } from '../../document/scene';
import {
  bundleValue,
  countOf,
  indices,
  judgeProportionFor,
  poolOf,
  without,
  type Allocation,
  type EnvyNotionKey,
  type Instance,
  type PairEvidence,
  type ProportionNotionKey,
  type Share,
  type Verdict,
} from '../../engine';
import type { Pile, PilesExtras, PilesPicture } from './picture';
import { splitBeside } from './piles';
import { Viewpoint } from './viewpoint';

// The sentence and the picture that prove a verdict, through one agent's eyes.

export interface Evidence {
  readonly text: string;
  readonly picture: PilesPicture;
}

function withPool(view: Viewpoint, piles: readonly Pile[]): readonly Pile[] {
  const pool = poolOf(view.owners);
  return pool.length > 0 ? [...piles, { label: 'Pool', goods: view.sorted(pool) }] : piles;
}

function titled(view: Viewpoint, piles: readonly Pile[], extras?: PilesExtras): PilesPicture {
  return view.grouped([{ title: `As ${view.name} values them`, piles }], extras);
}

/** Her bundle beside another's, with the good that is set aside. */
export function pairEvidence(view: Viewpoint, notion: EnvyNotionKey, pair: PairEvidence): Evidence {
  const piles = [view.bundle(view.agent), view.bundle(pair.other, { setAside: pair.good })];
  return { text: pairSentence(notion, pair, view), picture: titled(view, piles) };
}

export function proportionEvidence(view: Viewpoint, key: ProportionNotionKey): Evidence {
  const { say, allocation, agent, name, own, amount } = view;
  const count = BigInt(allocation.length);
  const { total, good, reached, holds } = judgeProportionFor(key, say.valuations, allocation, agent);
  const helped = good === null ? '' : `, or ${amount(reached)} with ${say.good(good)}`;
  const levels = [{ label: `1/${count} of all`, kind: 'average', units: total, divisor: count }] as const;
  return {
    text: `${name} values all the goods at ${amount(total)}, and 1/${count} of that is ${amount(total, count)}. ${name} holds ${amount(own)}${helped}, which ${holds ? 'is enough' : 'falls short'}.`,
    picture: titled(view, withPool(view, view.bundles()), { levels }),
  };
}

/**
 * A group's bundles, beside the split of the same goods that proves her share. `among` names the groups of which it is
 * her best, as in "no group does better". MMS splits `allGoods`, even those in the pool.
 */
export function splitEvidence(view: Viewpoint, share: Share, among = 'group', allGoods = false): Evidence {
  const { allocation, agent, name, own } = view;
  const text = splitSentence(view, share, among, allGoods);
  // With no group to show, everyone's bundles are the evidence that none would help.
  const alone = share.group.length === 1 && !allGoods;
  const held = view.bundles([agent, ...without(alone ? indices(allocation.length) : share.group, agent)]);
  if (alone) return { text, picture: titled(view, held) };
  const title = `${name}’s ${share.low > own ? 'better' : 'own'} split`;
  return { text, picture: splitBeside(view, allGoods ? withPool(view, held) : held, share.partition, title) };
}

/** Who gains by an allocation that is as good for all. */
export function gainers({ say: { valuations }, allocation }: Viewpoint, better: Allocation): number[] {
  return indices(allocation.length).filter(
    (agent) =>
      bundleValue(valuations, agent, better[agent]) > bundleValue(valuations, agent, allocation[agent]),
  );
}

export function paretoEvidence(view: Viewpoint, better: Allocation): Evidence {
  const piles = [
    { label: 'Now', goods: view.sorted(view.allocation[view.agent]) },
    { label: 'Instead', goods: view.sorted(better[view.agent]) },
  ];
  return {
    text: `Another allocation gives ${view.say.agents(gainers(view, better))} more, and nobody less.`,
    picture: view.grouped([{ title: `${view.name}’s bundle`, piles }]),
  };
}

function keyAgent(instance: Instance, allocation: Allocation, verdict: Verdict): number {
  if (verdict.kind === 'share') return verdict.worstAgent;
  if (verdict.kind !== 'pareto') return verdict.witness?.agent ?? 0;
  return verdict.better ? gainers(new Viewpoint(instance, allocation, 0), verdict.better)[0] : 0;
}

function pairSentence(
  notion: EnvyNotionKey,
  { agent, other, holds, own, theirs, good, clause }: PairEvidence,
  { say, amount }: Viewpoint,
): string {
  const name = say.agent(agent);
  const start = `${name} holds ${amount(own)}, and values ${say.agent(other)}’s bundle at ${amount(theirs)}`;
  if (own >= theirs) return `${start}: no envy.`;
  if (good === null) return `${start}: envy, by ${amount(theirs - own)}.`;
  if (clause === 'single')
    return `${start}. But only one good in it, ${say.good(good)}, is worth anything to ${name}, and such a bundle always passes.`;
  const value = say.valuations.units[agent][good];
  const without = `${say.good(good)} (${amount(value)})`;
  const rest = amount(theirs - value);
  if (notion === 'efl') {
    return holds
      ? `${start}. Without ${without} it is worth ${rest}, and neither that rest nor the good beats ${amount(own)}.`
      : `${start}. No good can be set aside so that neither it nor the rest beats ${amount(own)}; the nearest miss is ${without}, which leaves ${rest}.`;
  }
  const which = { ef: '', ef1: 'its best good', efx: 'its least good above 0', efx0: 'its least good' }[
    notion
  ];
  const even = (notion === 'ef1') === holds ? 'Without' : 'Even without';
  return `${start}. ${even} ${which}, ${without}, it is worth ${rest}, so the envy ${holds ? 'ends' : 'remains'}.`;
}

function splitSentence(
  { say, agent, name, own, amount }: Viewpoint,
  { low, high, group }: Share,

  among: string,
  allGoods: boolean,
): string {
  const holds = `${name} holds ${amount(own)}.`;
  const open = low === high ? '' : ` The search is not finished: the share is at most ${amount(high)}.`;
  if (group.length === 1 && !allGoods) {
    return low === high
      ? `${holds} There is no ${among} whose goods ${name} could split to get more, so that is the share.`
      : `${holds} No better split has been found.${open}`;
  }
  const pooled = allGoods
    ? `${name} could split all the goods`
    : `Pooling with ${say.agents(group.filter((other) => other !== agent))}, ${name} could split those goods`;
  const split = `${holds} ${pooled} into ${countOf(group.length, 'pile')} worth at least ${amount(low)} each`;
  if (low > own || low < high) return `${split}.${open}`;
  return `${split}, and no ${among} gives more. So ${name}’s share is met.`;
}

/** Unless the user has chosen an agent, it is the one on whom the verdict turns. */
export function subjectOf(
  { doc: { instance }, run: { allocation } }: DocRun,
  verdict: Verdict,
  chosen: number | null,
): Viewpoint {
  return new Viewpoint(instance, allocation, chosen ?? keyAgent(instance, allocation, verdict));
}
