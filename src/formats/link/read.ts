import {
  ALGORITHM_KEYS,
  canPlay,
  checkAlgorithm,
  defaultAlgorithm,
  TIE_RULES,
  type Choice,
} from '../../algorithms';
import { objectionTo } from '../../algorithms/objections';
import type { Doc } from '../../document/document';
import { withChoices } from '../../document/edits';
import { PROOF_KEYS, RUN_PICTURES, START_VIEW, type View } from '../../document/view';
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
  type Instance,
  type Owners,
} from '../../engine';
import { NOTION_KEYS } from '../../notions';
import { checkNotion, readIndex, readInteger, readKey, readSequence } from '../parameter';
import { readCombinations } from './combinations';
import { unpack } from './compression';
import { LAST_STEP, LAYOUTS, LINK_VERSION, PAGES, showsDocument, type Link } from './link';

/** A link's parameters, still percent-encoded. Each is taken once, so what is left over is known. */
class Parameters {
  private readonly raw = new Map<string, string>();

  add(text: string): void {
    for (const part of text.split('&').filter(Boolean)) {
      const cut = part.includes('=') ? part.indexOf('=') : part.length;
      const key = decode(part.slice(0, cut));
      if (this.raw.has(key)) throw new InputError(`${quote(key)} is given twice`);
      this.raw.set(key, part.slice(cut + 1));
    }
  }

  take<T>(key: string, read: (raw: string) => T): T | undefined {
    const raw = this.raw.get(key);
    this.raw.delete(key);
    return raw === undefined ? undefined : at(`in “${key}”`, () => read(raw));
  }

  takeOneOf<T extends string>(key: string, allowed: readonly T[]): T | undefined {
    return this.take(key, (raw) => readKey(raw, allowed));
  }

  rest(): Record<string, string> {
    return Object.fromEntries([...this.raw].map(([key, raw]) => [key, decode(raw)]));
  }
}

/** Reads a hash, with or without its "#". Throws InputError rather than guess. */
export async function readLink(hash: string): Promise<Link> {
  if (hash.length > LIMITS.bytes)
    throw new InputError(`it is longer than the limit of ${LIMITS.bytes / 1e6} MB`);
  const text = hash.replace(/^#/, '');
  const parameters = new Parameters();
  parameters.add(text);
  parameters.take('v', checkVersion);
  const packed = parameters.take('z', decode);
  if (packed !== undefined) parameters.add(await unpack(packed));

  const namedPage = parameters.takeOneOf('view', PAGES);
  const page = namedPage ?? 'explore';
  const layout = parameters.takeOneOf('layout', LAYOUTS) ?? 'full';
  const doc = readDoc(parameters);
  const view = doc ? readView(parameters, doc.instance) : START_VIEW;
  const params = parameters.rest();
  // All allocations has parameters of its own, and checks them itself.
  if (showsDocument(page) && page !== 'allocations') {
    const [stray] = Object.keys(params);
    if (!doc && (stray !== undefined || (text !== '' && !namedPage)))
      throw new InputError('it has no “values”');
    if (stray !== undefined) throw new InputError(`${quote(stray)} is not a link parameter`);
  }
  return { doc, view, page, layout, params };
}

function checkVersion(raw: string): void {
  if (raw === '1' || raw === `${LINK_VERSION}`) return;
  throw new InputError(
    Number(raw) > LINK_VERSION
      ? `format ${quote(raw)} needs a newer Maximin Lab; this one reads up to format ${LINK_VERSION}`
      : `${quote(raw)} is not a format version`,
  );
}

function readInstance(parameters: Parameters): Instance | null {
  const values = parameters.take('values', readRows);
  if (!values) return null;
  const [agents, goods] = ['agents', 'goods'].map((key) =>
    parameters.take(key, (raw) => raw.split(',').map(decode)),
  );
  const kind = parameters.takeOneOf('kind', ITEM_KINDS);
  const plain = withDistinctNames(at('in “values”', () => createInstance(values, agents, goods, { kind })));
  const checked = (instance: Instance): Instance => {
    checkInstance(instance);
    return instance;
  };
  // Equal weights are kept: they mean nothing, but the grid shows their column.
  const weighted =
    parameters.take('weights', (raw) =>
      checked({
        ...plain,
        weights: decode(raw)
          .split(',')
          .map((weight) => weight.trim()),
      }),
    ) ?? plain;
  return (
    parameters.take('combinations', (raw) =>
      checked({ ...weighted, combinations: readCombinations(decode(raw), plain.goods.length) }),
    ) ?? weighted
  );
}

function readDoc(parameters: Parameters): Doc | null {
  const instance = readInstance(parameters);
  if (!instance) return null;
  const setting = settingOf(instance);
  const [owners, kept] = ['owners', 'kept'].map((key) =>
    parameters.take(key, (raw) => readOwners(raw, instance)),
  );
  const choices = parameters.take('choices', (raw) =>
    (raw ? decode(raw).split(',') : []).map((text) => readChoice(text, instance)),
  );
  if (owners && choices) throw new InputError('“owners” and “choices” cannot both be given');
  if (choices && !canPlay(setting))
    throw new InputError(
      `“choices” does not apply to ${settingName(setting)}, whose rule leaves none to make`,
    );
  const sequence = parameters.take('sequence', (raw) => readSequence(decode(raw), instance.agents.length));
  const named = parameters.takeOneOf('algorithm', ALGORITHM_KEYS);
  const algorithm = named ?? (sequence ? 'picking' : defaultAlgorithm(setting));
  at(`in “${named ? 'algorithm' : 'sequence'}”`, () =>
    checkAlgorithm(algorithm, setting, instance.agents.length),
  );
  const doc: Doc = {
    instance,
    mode: owners ? 'hand' : choices ? 'play' : 'run',
    algorithm,
    ...(sequence && { sequence }),
    ties: parameters.takeOneOf('ties', TIE_RULES) ?? 'turns',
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

function readRows(raw: string): string[][] {
  const rows = decode(raw).split(';');
  checkSize(rows.length, 1);
  return rows.map((row) => row.split(','));
}

function readView(parameters: Parameters, instance: Instance): View {
  const [{ agents }, setting] = [instance, settingOf(instance)];
  const readAgent = (raw: string): number => readIndex(raw, agents.length);
  const evidence = parameters.takeOneOf('evidence', NOTION_KEYS) ?? null;
  const agent = parameters.take('agent', readAgent) ?? null;
  const key = parameters.takeOneOf('proof', PROOF_KEYS);
  if (evidence) at('in “evidence”', () => checkNotion(evidence, setting));
  if (key && !modelOf(setting).plainGoods)
    throw new InputError(
      `in “proof”: the proof “${key}” is for plain goods, not for ${settingName(setting)}`,
    );
  if (key && evidence) throw new InputError('“evidence” and “proof” cannot both be given');
  const readOthers = (raw: string): number[] => {
    const others = raw ? decode(raw).split(',').map(readAgent) : [];
    if (new Set([agent, ...others]).size <= others.length) throw new InputError('an agent is named twice');
    return others;
  };
  return {
    step: parameters.take('step', readStep) ?? 0,
    picture: parameters.takeOneOf('picture', RUN_PICTURES) ?? 'graph',
    viewer: parameters.take('viewer', readAgent) ?? null,
    evidence,
    agent: key ? null : agent,
    proof: key
      ? {
          key,
          agent,
          others: parameters.take('others', readOthers) ?? null,
          moment: parameters.take('moment', (raw) => readInteger(raw, 0, LAST_STEP)) ?? null,
          step: parameters.take('proofstep', (raw) => readInteger(raw, 0, LAST_STEP)) ?? 0,
        }
      : null,
    hidden:
      parameters.take('hidden', (raw) =>
        decode(raw)
          .split(',')
          .map((key) => readKey(key, NOTION_KEYS)),
      ) ?? [],
  };
}

function readStep(raw: string): number {
  return raw === 'end' ? Infinity : readInteger(raw, 0, LAST_STEP);
}

function readOwners(raw: string, { agents, goods }: Instance): Owners {
  const entries = decode(raw).split(',');
  if (entries.length !== goods.length) {
    throw new InputError(`there are ${entries.length} entries, but ${goods.length} goods`);
  }
  return entries.map((entry, good) =>
    at(`entry ${good + 1}`, () => readInteger(entry, 0, agents.length) - 1),
  );
}

function readChoice(text: string, { agents, goods }: Instance): Choice {
  const [kind, rest] = [text[0], text.slice(1)];
  if (kind === 'a') return { type: 'agent', agent: readIndex(rest, agents.length) };
  if (kind === 'g') return { type: 'good', good: readIndex(rest, goods.length) };
  if (kind === 'c')
    return { type: 'cycle', cycle: rest.split('-').map((agent) => readIndex(agent, agents.length)) };
  throw new InputError(`${quote(text)} is not a choice; write it like a1, g3 or c1-2`);
}

function decode(raw: string): string {
  try {
    return decodeURIComponent(raw);
  } catch {
    throw new InputError(`${quote(raw)} has a broken % escape`);
  }
}
