// The sentence and the picture that prove a verdict.

import {
  bundleValue,
  countOf,
  formatAmount,
  indices,
  matchingAmount,
  parseValue,
  without,
  type Allocation,
  type Instance,
  type Share,
} from '../engine';
import type { Evidence } from '../explain/picture';
import { splitBeside } from '../explain/piles';
import type { RunOf } from '../explain/scene';
import { Viewpoint } from '../explain/viewpoint';
import type { AgentRule } from './common/rule';
import type { PairEvidence, Verdict } from './common/verdict';
import { notionText } from './explanations';
import { NOTIONS, type AgentNotionKey, type EnvyNotionKey, type ShareNotionKey } from './list';

type ExplainVerdict = (view: Viewpoint, rule: AgentRule) => Evidence;

const AGENT_EVIDENCE = import.meta.glob<ExplainVerdict>('./*/evidence.ts', {
  eager: true,
  import: 'default',
});

/** The first pair that fails, or else the bundle that she comes nearest to envying. */
export function tellingPair({ say }: Viewpoint, pairs: readonly PairEvidence[]): PairEvidence {
  const seen = ({ agent, other, theirs }: PairEvidence): bigint =>
    matchingAmount(say.valuations, agent, other, theirs);
  return (
    pairs.find(({ holds }) => !holds) ?? pairs.reduce((best, next) => (seen(next) > seen(best) ? next : best))
  );
}

/** Her bundle beside another's, with the item that is set aside from one of them. */
export function pairEvidence(view: Viewpoint, notion: EnvyNotionKey, pair: PairEvidence): Evidence {
  const piles = [view.agent, pair.other].map((holder) => view.bundle(holder, { setAside: pair.good }));
  return { text: pairSentence(notion, pair, view), picture: view.titled(piles) };
}

export function agentEvidence(view: Viewpoint, key: AgentNotionKey): Evidence {
  const folder = notionText(key).evidenceFrom ?? key;
  return AGENT_EVIDENCE[`./${folder}/evidence.ts`](view, NOTIONS[key]);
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
  if (alone) return { text, picture: view.titled(held) };
  const title = `${name}’s ${share.low > own ? 'better' : 'own'} split`;
  return {
    text,
    picture: splitBeside(view, allGoods ? view.withPool(held) : held, share.partition, title, share.group),
  };
}

/** The same for a notion's own share. */
export function shareEvidence(view: Viewpoint, key: ShareNotionKey, share: Share, among?: string): Evidence {
  const { scope } = NOTIONS[key];
  const groups = scope === 'everyone' ? 'split' : scope === 2 ? 'pair' : 'group';
  return splitEvidence(view, share, among ?? groups, scope === 'everyone');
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
  { doc: { instance }, run: { allocation } }: RunOf,
  verdict: Verdict,
  chosen: number | null,
): Viewpoint {
  return new Viewpoint(instance, allocation, chosen ?? keyAgent(instance, allocation, verdict));
}

export function pairSentence(notion: EnvyNotionKey, pair: PairEvidence, view: Viewpoint): string {
  const { agent, other, own, theirs, good, fromOwn } = pair;
  const { say, name, amount, allocation } = view;
  const { valuations, words } = say;
  const [bundle, seen] = [`${say.agent(other)}’s bundle`, say.scaled(agent, other, theirs)];
  const start = `${name} ${words.holds} ${amount(own)}, and ${valuations.inCosts ? `puts the cost of ${bundle}` : `values ${bundle}`} at ${seen}`;
  const matching = matchingAmount(valuations, agent, other, theirs);
  if (own >= matching) return `${start}: no envy.`;
  if (good === null) return `${start}: envy, by ${say.gap(agent, own, matching)}.`;
  const rest = view.worth(without(allocation[fromOwn ? agent : other], good));
  const item = `${say.good(good)} (${valuations.additive ? '' : 'which adds '}${amount((fromOwn ? own : theirs) - rest)})`;
  return `${start}. ${notionText(notion, valuations.setting).afterSettingAside?.(view, pair, { good, item, rest })}`;
}

/** An amount of hers, divided by her entitlement as it was typed. */
function perUnit({ instance }: Viewpoint['say'], agent: number, units: bigint): string {
  const { numerator, denominator } = parseValue(instance.weights?.[agent] ?? '1');
  return formatAmount(instance, agent, units * denominator, numerator);
}

function splitSentence(
  { say, agent, name, own, amount }: Viewpoint,
  { low, high, group }: Share,
  among: string,
  allGoods: boolean,
): string {
  const { words, valuations } = say;
  const items = `${words.item}s`;
  const holds = `${name} ${words.holds} ${amount(own)}.`;
  const open =
    low === high ? '' : ` The search is not finished: the share is ${words.atMost} ${amount(high)}.`;
  if (group.length === 1 && !allGoods) {
    return low === high
      ? `${holds} In no ${among} could ${name} split the ${items} afresh and be sure of ${words.more}. So ${name}’s share is met.`
      : `${holds} No better split has been found.${open}`;
  }
  const pooled = allGoods
    ? `${name} could split all the ${items}`
    : `Pooling with ${say.agents(without(group, agent))}, ${name} could split those ${items}`;
  const least = `${words.worth} ${words.atLeast}`;
  const piles = valuations.weights
    ? `${countOf(group.length, 'pile')}, one for each, ${least} ${perUnit(say, agent, low)} per unit of entitlement. At ${name}’s entitlement that is ${amount(low)}`
    : `${countOf(group.length, 'pile')} ${least} ${amount(low)} each`;
  const split = `${holds} ${pooled} into ${piles}`;
  if (low > own || low < high) return `${split}.${open}`;
  return `${split}, and no ${among} gives ${words.more}. So ${name}’s share is met.`;
}
