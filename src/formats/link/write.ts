import type { Doc } from '../../document/document';
import type { ProofView } from '../../document/view';
import { defaultAgentName, defaultGoodName, type Choice, type Instance } from '../../engine';
import { compactValues } from '../compact-values';
import { pack } from './compression';
import { LINK_VERSION, type Link } from './link';

/** Past this many characters nobody reads or types an instance, and mail programs start to break links. */
const LONGEST_READABLE = 1500;

const instanceParts = new WeakMap<Instance, Promise<string>>();

/** The hash for a link, starting with "#". */
export async function writeLink({ doc, view, page, layout, params }: Link): Promise<string> {
  const parts = [`v=${LINK_VERSION}`];
  if (doc) {
    parts.push(await instancePart(doc.instance), ...optionParts(doc));
    if (doc.mode !== 'hand') parts.push(`step=${view.step === Infinity ? 'end' : view.step}`);
    if (layout === 'present' && view.hidden.length > 0) parts.push(`hidden=${view.hidden.join(',')}`);
    if (view.picture !== 'graph') parts.push(`picture=${view.picture}`);
    if (view.viewer !== null) parts.push(`viewer=${view.viewer + 1}`);
    if (view.proof) parts.push(...proofParts(view.proof));
    if (view.evidence) parts.push(`evidence=${view.evidence}`);
    if (view.evidence && view.agent !== null) parts.push(`agent=${view.agent + 1}`);
  }
  if (page !== 'explore') parts.push(`view=${page}`);
  if (layout !== 'full') parts.push(`layout=${layout}`);
  for (const [key, value] of Object.entries(params)) parts.push(`${encodeText(key)}=${encodeText(value)}`);
  return `#${parts.join('&')}`;
}

function instancePart(instance: Instance): Promise<string> {
  const known = instanceParts.get(instance);
  if (known) return known;
  const values = compactValues(instance.values)
    .map((row) => row.join(','))
    .join(';');
  let text = `values=${values.replace(/[^\w.,;/-]/g, encodeURIComponent)}`;
  for (const [axis, defaultName] of [
    ['agents', defaultAgentName],
    ['goods', defaultGoodName],
  ] as const) {
    const names = instance[axis];
    if (names.some((name, index) => name !== defaultName(index)))
      text += `&${axis}=${names.map(encodeText).join(',')}`;
  }
  const part =
    text.length <= LONGEST_READABLE ? Promise.resolve(text) : pack(text).then((packed) => `z=${packed}`);
  instanceParts.set(instance, part);
  return part;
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
