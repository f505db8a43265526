import type { Choice } from '../../algorithms';
import type { Doc } from '../../document/document';
import { nextTask } from '../../document/slices';
import {
  defaultAgentName,
  defaultGoodName,
  formatVersionOf,
  modelOf,
  settingOf,
  type Instance,
} from '../../engine';
import { notionApplies } from '../../notions';
import { compactValues } from '../value-text';
import { pack } from './compression';
import type { Link } from './link';
import { toParams, type ParamText } from './query';

/** Past this many characters nobody reads or types an instance, and mail programs start to break links. */
const MAX_READABLE_LENGTH = 1500;
const VALUES_PER_TASK = 100_000;

/** The hash for a link, starting with "#". */
export async function writeLink(link: Link): Promise<string> {
  const { doc, page, layout, notions, params } = link;
  const version = doc ? Math.max(formatVersionOf(doc.instance), doc.sequence?.length ? 2 : 1) : 1;
  const parts = [
    `v=${version}`,
    ...(doc ? [await compressiblePart(doc), ...optionParts(doc), ...viewParts(doc, link)] : []),
    ...partsOf({
      view: page !== 'explore' && page,
      layout: layout !== 'full' && layout,
      notions: notions?.join(),
    }),
    ...Object.entries(params).map(([name, text]) => `${encode(name)}=${encode(text)}`),
  ];
  return `#${parts.join('&')}`;
}

/** "a=1" for each parameter, which must be encoded already. */
function partsOf(texts: Record<string, ParamText>): string[] {
  return Object.entries(toParams(texts)).map(([name, text]) => `${name}=${text}`);
}

/** Agents and goods count from 1 in a link. */
function indexText(
  indices: number | readonly number[] | null | undefined,
  separator = ',',
): string | undefined {
  return typeof indices === 'number' ? `${indices + 1}` : indices?.map((index) => index + 1).join(separator);
}

function rowText(values: readonly string[]): string {
  return values.join(',').replace(/[^\w.,/-]/g, encodeURIComponent);
}

const cache = new WeakMap<Instance, { sequence: Doc['sequence']; part: Promise<string> }>();

/** The instance and the sequence, compressed into `z` if they are long. */
function compressiblePart({ instance, sequence }: Doc): Promise<string> {
  const cached = cache.get(instance);
  if (cached && cached.sequence === sequence) return cached.part;
  const part = instanceTexts(instance).then(async (texts) => {
    const text = partsOf({ ...texts, sequence: indexText(sequence) || null }).join('&');
    return text.length <= MAX_READABLE_LENGTH ? text : `z=${await pack(text)}`;
  });
  cache.set(instance, { sequence, part });
  return part;
}

/** A large table is written over several tasks, none of them the one that changed it. */
async function instanceTexts(instance: Instance): Promise<Record<keyof Instance, ParamText>> {
  const { values, agents, goods, kind, weights, combinations = [] } = instance;
  const rowsPerTask = Math.ceil(VALUES_PER_TASK / values[0].length);
  if (values.length > rowsPerTask) await nextTask();
  const rows = [];
  for (const row of compactValues(values)) if (rows.push(rowText(row)) % rowsPerTask === 0) await nextTask();
  const namesText = (names: readonly string[], defaultName: (index: number) => string): ParamText =>
    names.some((name, index) => name !== defaultName(index)) && names.map(encode).join(',');
  return {
    values: rows.join(';'),
    agents: namesText(agents, defaultAgentName),
    goods: namesText(goods, defaultGoodName),
    kind,
    weights: weights && rowText(weights),
    combinations:
      combinations.map((each) => `${indexText(each.goods, '+')}:${rowText(each.values)}`).join(';') || null,
  };
}

function optionParts({ mode, algorithm, ties, owners, choices }: Doc): string[] {
  return partsOf({
    algorithm,
    ties,
    [mode === 'hand' ? 'owners' : 'kept']: indexText(owners),
    choices: mode === 'play' && choices.map(choiceText).join(','),
  });
}

function choiceText(choice: Choice): string {
  if (choice.type === 'agent') return `a${indexText(choice.agent)}`;
  return choice.type === 'good' ? `g${indexText(choice.good)}` : `c${indexText(choice.cycle, '-')}`;
}

/** A view can outlast its setting. What no longer applies is left out, or the link would be refused. */
function viewParts({ instance, mode }: Doc, { view, layout }: Link): string[] {
  const { step, hidden, picture, viewer, evidence, agent, proof } = view;
  const setting = settingOf(instance);
  const parts = partsOf({
    step: mode !== 'hand' && (step === Infinity ? 'end' : step),
    hidden: layout === 'present' && hidden.length > 0 && hidden.join(','),
    picture: picture !== 'graph' && picture,
    viewer: indexText(viewer),
    ...(evidence && notionApplies(evidence, setting) && { evidence, agent: indexText(agent) }),
  });
  if (!proof || !modelOf(setting).plainGoods) return parts;
  const { key, others, moment } = proof;
  const chosen = { agent: indexText(proof.agent), others: indexText(others), moment };
  return [...parts, ...partsOf({ proof: key, ...chosen, proofstep: proof.step })];
}

/** Also escapes the punctuation that ends a link in Markdown or chat. Half a surrogate pair cannot be encoded. */
function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
