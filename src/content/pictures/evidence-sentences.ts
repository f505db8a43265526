import {
  countOf,
  formatAmount,
  matchingAmount,
  parseValue,
  without,
  type EnvyNotionKey,
  type PairEvidence,
  type Share,
} from '../../engine';
import type { Viewpoint } from './viewpoint';

/** The item that each relaxation sets aside: a good of the other's, or a chore of her own. */
const SET_ASIDE = {
  ef: ['', ''],
  ef1: ['best good', 'worst chore'],
  efx: ['least good above 0', 'lightest chore that costs anything'],
  efx0: ['least good', 'lightest chore'],
};

export function pairSentence(
  notion: EnvyNotionKey,
  { agent, other, holds, own, theirs, good, fromOwn, clause }: PairEvidence,
  view: Viewpoint,
): string {
  const { say, name, amount, allocation } = view;
  const { valuations, words } = say;
  const [bundle, seen] = [`${say.agent(other)}’s bundle`, say.scaled(agent, other, theirs)];
  const start = `${name} ${words.holds} ${amount(own)}, and ${valuations.inCosts ? `puts the cost of ${bundle}` : `values ${bundle}`} at ${seen}`;
  const matching = matchingAmount(valuations, agent, other, theirs);
  if (own >= matching) return `${start}: no envy.`;
  if (good === null) return `${start}: envy, by ${say.gap(agent, own, matching)}.`;
  if (clause === 'single')
    return `${start}. But only one good in it, ${say.good(good)}, is worth anything to ${name}, and such a bundle always passes.`;
  const rest = view.worth(without(allocation[fromOwn ? agent : other], good));
  const adds = !valuations.additive ? 'which adds ' : '';
  const item = `${say.good(good)} (${adds}${amount((fromOwn ? own : theirs) - rest)})`;
  if (notion === 'efl') {
    return holds
      ? `${start}. Without ${item} it is worth ${amount(rest)}, and neither that rest nor the good beats ${amount(own)}.`
      : `${start}. No good can be set aside so that neither it nor the rest beats ${amount(own)}; the nearest miss is ${item}, which leaves ${amount(rest)}.`;
  }
  const [ofTheirs, ofHers] = SET_ASIDE[notion];
  const even = (notion === 'ef1') === holds ? 'Without' : 'Even without';
  // With mixed items both bundles offer something to set aside, and the one shown is the extreme of all.
  const others =
    valuations.signed && even === 'Even without'
      ? ` No item of either bundle helps ${holds ? 'less' : 'more'}.`
      : '';
  const left = fromOwn
    ? `${name}’s own ${ofHers}, ${item}, ${name} ${words.holds} ${amount(rest)}`
    : `its ${ofTheirs}, ${item}, it is worth ${say.scaled(agent, other, rest)}`;
  return `${start}. ${even} ${left}, so the envy ${holds ? 'ends' : 'remains'}.${others}`;
}

/** An amount of hers, divided by her entitlement as it was typed. */
function perUnit({ instance }: Viewpoint['say'], agent: number, units: bigint): string {
  const { numerator, denominator } = parseValue(instance.weights?.[agent] ?? '1');
  return formatAmount(instance, agent, units * denominator, numerator);
}

export function splitSentence(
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
