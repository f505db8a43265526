import {
  ALGORITHM_KEYS,
  canPlay,
  checkAlgorithm,
  defaultAlgorithm,
  SEQUENCE_ALGORITHM,
  TIE_RULES,
  type Choice,
} from '../../algorithms';
import { objectionTo } from '../../algorithms/objections';
import type { Doc } from '../../document/document';
import { withChoices } from '../../document/edits';
import { closedIn, PROOF_KEYS, RUN_PICTURES, START_VIEW, type View } from '../../document/view';
import {
  at,
  checkInstance,
  checkSize,
  createInstance,
  InputError,
  ITEM_KINDS,
  LIMITS,
  modelOf,
  quote,
  settingName,
  settingOf,
  withDistinctNames,
  type Combination,
  type Instance,
  type Owners,
  type Setting,
} from '../../engine';
import { NOTION_KEYS, NOTIONS, notionsShown, type NotionKey } from '../../notions';
import { readIndex, readInteger, readKey, readNotion, readSequence } from '../parameter';
import { unpack } from './compression';
import { LAST_STEP, LAYOUTS, LINK_VERSION, PAGES, showsDocument, type Link } from './link';
import { decode, Query, refuseUnknown } from './query';

/** Reads a hash, with or without its "#". Throws InputError rather than guess. */
export async function readLink(hash: string): Promise<Link> {
  if (hash.length > LIMITS.bytes)
    throw new InputError(`it is longer than the limit of ${LIMITS.bytes / 1e6} MB`);
  const text = hash.replace(/^#/, '');
  const query = new Query({});
  query.add(text);
  query.take('v', checkVersion);
  const packed = query.take('z', decode);
  if (packed !== undefined) query.add(await unpack(packed));

  const namedPage = query.oneOf('view', PAGES);
  const page = namedPage ?? 'explore';
  const layout = query.oneOf('layout', LAYOUTS) ?? 'full';
  const notions = query.take('notions', readNotions);
  const doc = readDoc(query);
  const view = doc ? readView(query, doc.instance) : START_VIEW;
  const params = query.rest();
  // All allocations has parameters of its own, and checks them itself.
  if (showsDocument(page) && page !== 'allocations') {
    if (!doc && (Object.keys(params).length > 0 || (text !== '' && !namedPage && !notions)))
      throw new InputError('it has no “values”');
    refuseUnknown(params, []);
  }
  const link = { doc, view, page, layout, notions, params };
  return doc ? withNotionsObeyed(link, settingOf(doc.instance)) : link;
}

/** `notions` closes evidence or a proof that it does not name. Without it, an optional notion's evidence asks for it. */
function withNotionsObeyed(link: Link, setting: Setting): Link {
  const { view, notions } = link;
  if (notions) return { ...link, view: { ...view, ...closedIn(view, setting, notions) } };
  if (!view.evidence || !NOTIONS[view.evidence].optional) return link;
  return { ...link, notions: [...notionsShown(setting), view.evidence] };
}

function checkVersion(text: string): void {
  if (/^[1-9]$/.test(text) && Number(text) <= LINK_VERSION) return;
  throw new InputError(
    Number(text) > LINK_VERSION
      ? `format ${quote(text)} needs a newer Maximin Lab; this one reads up to format ${LINK_VERSION}`
      : `${quote(text)} is not a format version`,
  );
}

function readNotions(text: string): NotionKey[] {
  return itemsOf(text).map((key) => readKey(key, NOTION_KEYS));
}

const itemsOf = (text: string): string[] => decode(text).split(',');
const rowOf = (text: string): string[] => text.split(',').map((value) => value.trim());

function readInstance(query: Query): Instance | null {
  const lines = query.take('values', (text) => decode(text).split(';'));
  if (!lines) return null;
  at('in “values”', () => checkSize(lines.length, 1));
  const rows = lines.map((line) => line.split(','));
  const [agents, goods] = ['agents', 'goods'].map((name) =>
    query.take(name, (text) => text.split(',').map(decode)),
  );
  const kind = query.oneOf('kind', ITEM_KINDS);
  let instance = withDistinctNames(at('in “values”', () => createInstance(rows, agents, goods, { kind })));
  // One at a time, so that an error names the parameter that caused it.
  const add = <Key extends keyof Instance>(name: Key, read: (text: string) => Instance[Key]): void =>
    query.take(name, (text) => checkInstance((instance = { ...instance, [name]: read(decode(text)) })));
  // Equal weights stay in a link: they mean nothing, but the grid shows their column.
  add('weights', rowOf);
  add('combinations', (text) =>
    text
      .split(';')
      .map((part, place) => at(`combination ${place + 1}`, () => readCombination(part, instance))),
  );
  return instance;
}

/** "1+2:4,0": the combination's goods, from 1, and then a value for each agent. */
function readCombination(text: string, instance: Instance): Combination {
  const halves = text.split(':');
  if (halves.length !== 2)
    throw new InputError(`${quote(text)} is not a combination; write its goods and values like 1+2:4,0`);
  // Some programs turn a link's "+" into a space.
  const goods = halves[0].split(/[+ ]/).map((good) => readIndex(good, instance.goods.length));
  return { goods, values: rowOf(halves[1]) };
}

function readDoc(query: Query): Doc | null {
  const instance = readInstance(query);
  if (!instance) return null;
  const setting = settingOf(instance);
  const sequence = query.take('sequence', (text) => readSequence(decode(text), instance.agents.length));
  const named = query.oneOf('algorithm', ALGORITHM_KEYS);
  const ties = query.oneOf('ties', TIE_RULES) ?? 'turns';
  // The user's own allocation is `owners` while it shows, and `kept` while the algorithm's does.
  const [owners, kept] = ['owners', 'kept'].map((name) =>
    query.take(name, (text) => readOwners(text, instance)),
  );
  const choices = query.take('choices', (text) =>
    (text ? itemsOf(text) : []).map((item) => readChoice(item, instance)),
  );
  if (owners && choices) throw new InputError('“owners” and “choices” cannot both be given');
  if (choices && !canPlay(setting))
    throw new InputError(
      `“choices” does not apply to ${settingName(setting)}, whose rule leaves none to make`,
    );
  const algorithm = named ?? (sequence ? SEQUENCE_ALGORITHM : defaultAlgorithm(setting));
  at(`in “${named ? 'algorithm' : 'sequence'}”`, () =>
    checkAlgorithm(algorithm, setting, instance.agents.length),
  );
  const doc: Doc = {
    instance,
    mode: owners ? 'hand' : choices ? 'play' : 'run',
    algorithm,
    ...(sequence && { sequence }),
    ties,
    owners: owners ?? kept ?? null,
    choices: choices ?? [],
    drafts: [],
  };
  const legal = withChoices(doc, doc.choices).choices;
  if (legal.length < doc.choices.length) {
    const objection = objectionTo(instance, legal, doc.choices[legal.length]);
    throw new InputError(`in “choices”: choice ${legal.length + 1} is illegal. ${objection}`);
  }
  return doc;
}

/** Each good's agent from 1, or 0 for nobody. */
function readOwners(text: string, { agents, goods }: Instance): Owners {
  const entries = itemsOf(text);
  if (entries.length !== goods.length)
    throw new InputError(`there are ${entries.length} entries, but ${goods.length} goods`);
  return entries.map((entry, good) =>
    at(`entry ${good + 1}`, () => readInteger(entry, 0, agents.length) - 1),
  );
}

function readChoice(text: string, { agents, goods }: Instance): Choice {
  const [letter, rest] = [text[0], text.slice(1)];
  const readAgent = (agent: string): number => readIndex(agent, agents.length);
  if (letter === 'a') return { type: 'agent', agent: readAgent(rest) };
  if (letter === 'g') return { type: 'good', good: readIndex(rest, goods.length) };
  if (letter === 'c') return { type: 'cycle', cycle: rest.split('-').map(readAgent) };
  throw new InputError(`${quote(text)} is not a choice; write it like a1, g3 or c1-2`);
}

function readView(query: Query, instance: Instance): View {
  // A proof comes first, since `agent` is then its own.
  const proof = readProof(query, instance);
  const view = {
    step: query.take('step', (text) => (text === 'end' ? Infinity : readInteger(text, 0, LAST_STEP))) ?? 0,
    hidden: query.take('hidden', readNotions) ?? [],
    picture: query.oneOf('picture', RUN_PICTURES) ?? 'graph',
    viewer: query.index('viewer', instance.agents.length) ?? null,
    evidence: query.take('evidence', (text) => readNotion(text, settingOf(instance))) ?? null,
    agent: query.index('agent', instance.agents.length) ?? null,
    proof,
  };
  if (proof && view.evidence) throw new InputError('“evidence” and “proof” cannot both be given');
  return view;
}

function readProof(query: Query, instance: Instance): View['proof'] {
  const key = query.oneOf('proof', PROOF_KEYS);
  if (!key) return null;
  const [count, setting] = [instance.agents.length, settingOf(instance)];
  const agent = query.index('agent', count) ?? null;
  const others =
    query.take('others', (text) => (text ? itemsOf(text) : []).map((item) => readIndex(item, count))) ?? null;
  const moment = query.integer('moment', 0, LAST_STEP) ?? null;
  const step = query.integer('proofstep', 0, LAST_STEP) ?? 0;
  if (!modelOf(setting).plainGoods)
    throw new InputError(
      `in “proof”: the proof “${key}” is for plain goods, not for ${settingName(setting)}`,
    );
  if (others && new Set([agent, ...others]).size <= others.length)
    throw new InputError('in “others”: an agent is named twice');
  return { key, agent, others, moment, step };
}
