import type { Doc } from '../../document/document';
import { PROOF_KEYS, RUN_PICTURES, type ProofKey, type ProofView, type View } from '../../document/view';
import { InputError, modelOf, settingName, settingOf, type Instance } from '../../engine';
import { NOTION_KEYS, notionApplies } from '../../notions';
import { LAST_STEP, type Layout } from './link';
import { ParameterTable } from './parameter-table';
import { queryParts, type Query } from './query';
import * as codec from './codecs';

const STEP = codec.integer(0, LAST_STEP);

function viewParameters(instance: Instance): ParameterTable<Omit<View, 'proof'>> {
  const agent = { ...codec.index(instance.agents.length), default: null };
  return new ParameterTable({
    step: { ...codec.orEnd(STEP), default: 0, always: true },
    hidden: { ...codec.decoded(codec.list(codec.oneOf(NOTION_KEYS))), default: [] },
    picture: { ...codec.oneOf(RUN_PICTURES), default: 'graph' },
    viewer: agent,
    evidence: { ...codec.notionFor(settingOf(instance)), default: null },
    agent,
  });
}

type ProofFields = Omit<ProofView, 'key'> & { readonly key: ProofKey | null };

function proofParameters({ agents }: Instance): ParameterTable<ProofFields> {
  const agent = codec.index(agents.length);
  return new ParameterTable({
    key: { name: 'proof', ...codec.oneOf(PROOF_KEYS), default: null },
    agent: { ...agent, default: null },
    others: { ...codec.decoded(codec.orEmpty(codec.list(agent))), default: null },
    moment: { ...STEP, default: null },
    step: { name: 'proofstep', ...STEP, default: 0, always: true },
  });
}

export function readView(query: Query, instance: Instance): View {
  // A proof comes first, since `agent` is then its own.
  const proof = query.has('proof') ? readProof(query, instance) : null;
  const view = query.take(viewParameters(instance));
  if (proof && view.evidence) throw new InputError('“evidence” and “proof” cannot both be given');
  return { ...view, proof };
}

function readProof(query: Query, instance: Instance): ProofView | null {
  const { key, agent, others, ...rest } = query.take(proofParameters(instance));
  const setting = settingOf(instance);
  if (!modelOf(setting).plainGoods)
    throw new InputError(
      `in “proof”: the proof “${key}” is for plain goods, not for ${settingName(setting)}`,
    );
  if (others && new Set([agent, ...others]).size <= others.length)
    throw new InputError('in “others”: an agent is named twice');
  return key && { key, agent, others, ...rest };
}

/** A view can outlast its setting. What no longer applies is left out, or the link would be refused. */
export function writeView(view: View, { instance, mode }: Doc, layout: Layout): string[] {
  const setting = settingOf(instance);
  const hasEvidence = view.evidence && notionApplies(view.evidence, setting);
  const params = viewParameters(instance).write({
    ...view,
    ...(mode === 'hand' && { step: undefined }),
    ...(layout !== 'present' && { hidden: [] }),
    ...(!hasEvidence && { evidence: null, agent: null }),
  });
  const proof = view.proof && modelOf(setting).plainGoods ? view.proof : {};
  return [params, proofParameters(instance).write(proof)].flatMap(queryParts);
}
