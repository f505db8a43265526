import type { DocRun } from '../../document/scene';
import {
  bundleValue,
  indices,
  judgeProportionFor,
  matchingAmount,
  poolOf,
  rational,
  toFraction,
  without,
  type Allocation,
  type EnvyNotionKey,
  type Instance,
  type PairEvidence,
  type ProportionNotionKey,
  type Share,
  type Verdict,
} from '../../engine';
import { pairSentence, splitSentence } from './evidence-sentences';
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
  return view.grouped([{ title: `At ${view.name}’s ${view.say.words.value}s`, piles }], extras);
}

/** The first pair that fails, or else the bundle that she comes nearest to envying. */
export function tellingPair({ say }: Viewpoint, pairs: readonly PairEvidence[]): PairEvidence {
  const seen = ({ agent, other, theirs }: PairEvidence): bigint =>
    matchingAmount(say.valuations, agent, other, theirs);
  return (
    pairs.find(({ holds }) => !holds) ?? pairs.reduce((most, next) => (seen(next) > seen(most) ? next : most))
  );
}

/** Her bundle beside another's, with the item that is set aside from one of them. */
export function pairEvidence(view: Viewpoint, notion: EnvyNotionKey, pair: PairEvidence): Evidence {
  const piles = [view.agent, pair.other].map((holder) => view.bundle(holder, { setAside: pair.good }));
  return { text: pairSentence(notion, pair, view), picture: titled(view, piles) };
}

export function proportionEvidence(view: Viewpoint, key: ProportionNotionKey): Evidence {
  const { say, allocation, agent, name, own, amount } = view;
  const { item, holds: verb } = say.words;
  const { weights, kind } = say.valuations;
  const { total, due, divisor, good, reached, holds } = judgeProportionFor(
    key,
    say.valuations,
    allocation,
    agent,
  );
  const part = toFraction(rational(weights?.[agent] ?? 1n, divisor));
  const all =
    kind === 'chores'
      ? `All the chores would cost ${name} ${amount(total)}`
      : `${name} values all the ${item}s at ${amount(total)}`;
  const helped =
    good === null
      ? ''
      : `, or ${amount(reached)} ${allocation[agent].includes(good) ? 'without' : 'with'} ${say.good(good)}`;
  const [passes, fails] = kind === 'chores' ? ['is no more', 'is too much'] : ['is enough', 'falls short'];
  const levels = [{ label: `${part} of all`, kind: 'average', units: due, divisor }] as const;
  return {
    text: `${all}, and ${part} of that is ${amount(due, divisor)}. ${name} ${verb} ${amount(own)}${helped}, which ${holds ? passes : fails}.`,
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
  return {
    text,
    picture: splitBeside(view, allGoods ? withPool(view, held) : held, share.partition, title, share.group),
  };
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
    text: `Another allocation ${view.say.valuations.inCosts ? 'costs' : 'gives'} ${view.say.agents(gainers(view, better))} ${view.say.words.more}, and nobody ${view.say.words.less}.`,
    picture: view.grouped([{ title: `${view.name}’s bundle`, piles }]),
  };
}

function keyAgent(instance: Instance, allocation: Allocation, verdict: Verdict): number {
  if (verdict.kind === 'share') return verdict.worstAgent;
  if (verdict.kind !== 'pareto') return verdict.witness?.agent ?? 0;
  return verdict.better ? gainers(new Viewpoint(instance, allocation, 0), verdict.better)[0] : 0;
}

/** Unless the user has chosen an agent, it is the one on whom the verdict turns. */
export function subjectOf(
  { doc: { instance }, run: { allocation } }: DocRun,
  verdict: Verdict,
  chosen: number | null,
): Viewpoint {
  return new Viewpoint(instance, allocation, chosen ?? keyAgent(instance, allocation, verdict));
}
