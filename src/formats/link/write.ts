import type { Choice } from '../../algorithms';
import type { Doc } from '../../document/document';
import type { ProofView } from '../../document/view';
import { defaultAgentName, defaultGoodName, modelOf, settingOf, type Instance } from '../../engine';
import { notionsOf } from '../../notions';
import { compactValues } from '../compact-values';
import { writeCombinations } from './combinations';
import { nextTask, pack } from './compression';
import { LINK_VERSION, type Link } from './link';

/** Past this many characters nobody reads or types an instance, and mail programs start to break links. */
const MAX_READABLE_LENGTH = 1500;
const VALUES_AT_ONCE = 100_000;

const instanceParts = new WeakMap<Instance, { sequence: Doc['sequence']; part: Promise<string> }>();

/** The hash for a link, starting with "#". */
export async function writeLink({ doc, view, page, layout, params }: Link): Promise<string> {
  const parts = [`v=${doc && needsVersion2(doc) ? LINK_VERSION : 1}`];
  if (doc) {
    parts.push(await instancePart(doc), ...optionParts(doc));
    if (doc.mode !== 'hand') parts.push(`step=${view.step === Infinity ? 'end' : view.step}`);
    if (layout === 'present' && view.hidden.length > 0) parts.push(`hidden=${view.hidden.join(',')}`);
    if (view.picture !== 'graph') parts.push(`picture=${view.picture}`);
    if (view.viewer !== null) parts.push(`viewer=${view.viewer + 1}`);
    // A view can outlast its setting, and would make a link that is refused.
    const setting = settingOf(doc.instance);
    if (view.proof && modelOf(setting).plainGoods) parts.push(...proofParts(view.proof));
    if (view.evidence && notionsOf(setting).includes(view.evidence)) {
      parts.push(`evidence=${view.evidence}`);
      if (view.agent !== null) parts.push(`agent=${view.agent + 1}`);
    }
  }
  if (page !== 'explore') parts.push(`view=${page}`);
  if (layout !== 'full') parts.push(`layout=${layout}`);
  for (const [key, value] of Object.entries(params)) parts.push(`${encodeText(key)}=${encodeText(value)}`);
  return `#${parts.join('&')}`;
}

function needsVersion2({ instance: { kind, weights, combinations }, sequence }: Doc): boolean {
  return Boolean(kind || weights || combinations?.length || sequence?.length);
}

function valueList(values: readonly string[]): string {
  return values.join(',').replace(/[^\w.,/-]/g, encodeURIComponent);
}

function instancePart({ instance, sequence }: Doc): Promise<string> {
  const known = instanceParts.get(instance);
  if (known && known.sequence === sequence) return known.part;
  const part = instanceText(instance, sequence).then(async (text) =>
    text.length <= MAX_READABLE_LENGTH ? text : `z=${await pack(text)}`,
  );
  instanceParts.set(instance, { sequence, part });
  return part;
}

/** A large table is written over several tasks, none of them the one that changed it. */
async function valuesText(values: Instance['values']): Promise<string> {
  const rowsAtOnce = Math.ceil(VALUES_AT_ONCE / values[0].length);
  if (values.length > rowsAtOnce) await nextTask();
  const lists = [];
  for (const row of compactValues(values))
    if (lists.push(valueList(row)) % rowsAtOnce === 0) await nextTask();
  return lists.join(';');
}

async function instanceText(instance: Instance, sequence: Doc['sequence']): Promise<string> {
  let text = `values=${await valuesText(instance.values)}`;
  for (const [axis, defaultName] of [
    ['agents', defaultAgentName],
    ['goods', defaultGoodName],
  ] as const) {
    const names = instance[axis];
    if (names.some((name, index) => name !== defaultName(index)))
      text += `&${axis}=${names.map(encodeText).join(',')}`;
  }
  const { kind, weights, combinations } = instance;
  if (kind) text += `&kind=${kind}`;
  if (weights) text += `&weights=${valueList(weights)}`;
  if (combinations?.length) text += `&combinations=${writeCombinations(combinations, valueList)}`;
  if (sequence?.length) text += `&sequence=${sequence.map((agent) => agent + 1).join(',')}`;
  return text;
}

function optionParts({ mode, algorithm, ties, owners, choices }: Doc): string[] {
  const parts = [`algorithm=${algorithm}`, `ties=${ties}`];
  if (owners)
    parts.push(`${mode === 'hand' ? 'owners' : 'kept'}=${owners.map((agent) => agent + 1).join(',')}`);
  if (mode === 'play') parts.push(`choices=${choices.map(choiceText).join(',')}`);
  return parts;
}

function proofParts({ key, agent, others, moment, step }: ProofView): string[] {
  const parts = [`proof=${key}`];
  if (agent !== null) parts.push(`agent=${agent + 1}`);
  if (others) parts.push(`others=${others.map((other) => other + 1).join(',')}`);
  if (moment !== null) parts.push(`moment=${moment}`);
  return [...parts, `proofstep=${step}`];
}

function choiceText(choice: Choice): string {
  if (choice.type === 'agent') return `a${choice.agent + 1}`;
  if (choice.type === 'good') return `g${choice.good + 1}`;
  return `c${choice.cycle.map((agent) => agent + 1).join('-')}`;
}

/** Also escapes the punctuation that ends a link in Markdown or chat. Half a surrogate pair cannot be encoded. */
function encodeText(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
