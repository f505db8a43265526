import { modelOf, settingName, type Setting } from '../engine';
import { NOTIONS, notionsOf, type NotionChoice, type NotionKey } from '../notions';
import { notionText } from '../notions/explanations';

export interface GlossaryEntry {
  readonly name: string;
  readonly definition: string;
}

const WORDS = {
  additive: {
    name: 'Additive values',
    definition: 'A bundle is worth the sum of its goods’ values. That is so unless there are combinations.',
  },
  agent: { name: 'Agent', definition: 'One of the people among whom the goods are divided.' },
  algorithm: {
    name: 'Algorithm 1',
    definition:
      'The paper’s way to an EFL allocation: an unenvied agent takes her favourite good in the pool, the agents on any cycle swap, and so on until the pool is empty.',
  },
  allocation: {
    name: 'Allocation',
    definition: 'One bundle for each agent. It is complete when no good is left in the pool.',
  },
  binary: {
    name: 'Binary values',
    definition: 'Every value is 0 or 1: an agent either wants a good or does not.',
  },
  bundle: { name: 'Bundle', definition: 'The goods that one agent holds.' },
  chore: {
    name: 'Chore',
    definition:
      'An item that nobody wants, but somebody must take. Its number is a cost, and less is better.',
  },
  combination: {
    name: 'Combination',
    definition:
      'Two or more goods with an extra value that an agent gets only if she holds them all: above 0 for complements, like two skates, and below 0 for substitutes, like two bikes.',
  },
  cycle: { name: 'Cycle', definition: 'Agents of whom each envies the next, and the last envies the first.' },
  entitlement: {
    name: 'Entitlement',
    definition:
      'How much an agent is due, also called her weight. With twice the entitlement she is due twice as much, so bundles are compared after dividing each by its holder’s entitlement.',
  },
  envy: {
    name: 'Envy',
    definition:
      'An agent envies another if, by her own values, the other’s bundle is worth more than hers. A tie is not envy.',
  },
  graph: {
    name: 'Envy graph',
    definition: 'The agents, with an arrow from each one to every agent whom she envies.',
  },
  evidence: {
    name: 'Evidence',
    definition: 'What proves a verdict: two bundles side by side, a better split, or a better allocation.',
  },
  ratio: {
    name: 'GMMS ratio',
    definition:
      'Divide what each agent holds by her groupwise share, and take the least result. At 1 the allocation is GMMS; at 1/2 or more it is called 1/2-GMMS. A share of 0 counts as met. For chores it is the largest cost divided by share, so above 1 is bad.',
  },
  good: {
    name: 'Good',
    definition: 'A thing to be handed out. It is indivisible: it goes whole to one agent.',
  },
  group: { name: 'Group', definition: 'Any set of agents, from one alone to all of them.' },
  identical: { name: 'Identical values', definition: 'All agents agree on what each good is worth.' },
  instance: {
    name: 'Instance',
    definition: 'The agents, the goods, and what each good is worth to each agent.',
  },
  'k-wise': {
    name: 'k-wise fair',
    definition:
      'Every agent holds at least her share in every group of exactly k agents that she is in. For k = 2 this is PMMS; GMMS asks it for every k.',
  },
  leximin: {
    name: 'Leximin',
    definition:
      'The allocation whose least value is as large as possible; among those, the one whose next least is largest; and so on.',
  },
  nash: {
    name: 'Nash welfare',
    definition:
      'The product of what the agents hold, each by her own values. Making it as large as possible gives an allocation that is EF1 and Pareto optimal.',
  },
  notion: { name: 'Notion', definition: 'One exact meaning of “fair”, which an allocation meets or fails.' },
  mixed: {
    name: 'Mixed items',
    definition: 'Values may have either sign, so one item can be a good to one agent and a chore to another.',
  },
  pile: {
    name: 'Pile',
    definition: 'One part of a split that an agent imagines. Unlike a bundle, it belongs to nobody.',
  },
  pool: {
    name: 'Pool',
    definition:
      'The goods that nobody holds yet. When agents pool their bundles, they only imagine putting those goods together, to be split again.',
  },
  'round-robin': {
    name: 'Round robin',
    definition:
      'The agents take turns, and each takes her favourite good in the pool. For goods alone or chores alone, with equal entitlements, the result is EF1.',
  },
  share: {
    name: 'Share',
    definition:
      'What an agent can make sure of by splitting some goods into piles and taking the poorest. Her maximin share splits all the goods among all the agents. Her groupwise share is the largest that any group she is in gives her, splitting the goods that it holds. For chores she expects the costliest pile, and a smaller share is better.',
  },
  sop: {
    name: 'SOP: Same-order preferences',
    definition: 'All agents rank the goods in the same order, though their values may differ.',
  },
  swap: {
    name: 'Swap',
    definition: 'Each agent on a cycle takes the bundle that she envies, so each of them gains.',
  },
  ties: {
    name: 'Tie rule',
    definition:
      'Which agent picks when several are unenvied: the next in turn, or the first in the list. The guarantees hold either way.',
  },
  'top-trading': {
    name: 'Top trading',
    definition:
      'For chores: an agent who envies nobody takes the next one. If there is none, each points at the bundle that costs her least, and a cycle of those swaps. The result is EF1.',
  },
  unenvied: {
    name: 'Unenvied',
    definition: 'No arrow of the envy graph points at her. She may still envy others.',
  },
  value: {
    name: 'Value',
    definition:
      'What a good or a bundle is worth to one agent. Only equitability compares one agent’s values with another’s.',
  },
  verdict: {
    name: 'Verdict',
    definition:
      'Whether a notion holds or fails for an allocation. While a search is still open, it is undecided.',
  },
} satisfies Record<string, GlossaryEntry>;

export type TermKey = NotionKey | keyof typeof WORDS;

/** The notions are those of the setting, in its words. */
export function glossaryOf(
  setting: Setting,
  choice: NotionChoice = null,
): Readonly<Record<string, readonly [string, GlossaryEntry][]>> {
  const notions = notionsOf(setting, choice).map((key): [string, GlossaryEntry] => {
    const { name, title, definition } = notionText(key, setting);
    return [key, { name: `${name}: ${title}`, definition }];
  });
  const heading = modelOf(setting).plainGoods
    ? 'Notions of fairness'
    : `Notions of fairness for ${settingName(setting)}`;
  const hidden = choice && !choice.includes('gmms') ? ['ratio', 'k-wise'] : [];
  return {
    [heading]: notions,
    'Other terms': Object.entries(WORDS).filter(([key]) => !hidden.includes(key)),
  };
}

export function isTerm(key: string): key is TermKey {
  return Object.hasOwn(WORDS, key) || Object.hasOwn(NOTIONS, key);
}
