import {
  ALGORITHM_KEYS,
  canPlay,
  checkAlgorithm,
  defaultAlgorithm,
  SEQUENCE_ALGORITHM,
  TIE_RULES,
  type AlgorithmKey,
  type Choice,
} from '../../algorithms';
import { objectionTo } from '../../algorithms/objections';
import type { Doc } from '../../document/document';
import { withChoices } from '../../document/edits';
import { at, InputError, quote, settingName, settingOf, type Instance, type Owners } from '../../engine';
import { readInteger, readSequence } from '../parameter';
import { pack } from './compression';
import { readInstance, writeInstance } from './instance';
import { ParameterTable, type Codec } from './parameter-table';
import { queryParts, type Query } from './query';
import * as codec from './codecs';

/** Past this many characters nobody reads or types an instance, and mail programs start to break links. */
const MAX_READABLE_LENGTH = 1500;

interface Options extends Pick<Doc, 'sequence' | 'ties'> {
  readonly algorithm: AlgorithmKey | null;
  /** The user's own allocation, while it shows. */
  readonly owners: Owners | null;
  /** The same, while the algorithm's shows. */
  readonly kept: Owners | null;
  readonly choices: readonly Choice[] | null;
}

function optionParameters(instance: Instance): ParameterTable<Options> {
  const agentCount = instance.agents.length;
  const { write } = codec.list(codec.index(agentCount));
  const owners = { ...codec.decoded({ read: (text) => readOwners(text, instance), write }), default: null };
  return new ParameterTable({
    sequence: {
      ...codec.decoded<readonly number[]>({ read: (text) => readSequence(text, agentCount), write }),
      default: undefined,
    },
    algorithm: { ...codec.oneOf(ALGORITHM_KEYS), default: null },
    ties: { ...codec.oneOf(TIE_RULES), default: 'turns', always: true },
    owners,
    kept: owners,
    choices: { ...codec.decoded(codec.orEmpty(codec.list(choice(instance)))), default: null },
  });
}

/** Each good's agent from 1, or 0 for nobody. */
function readOwners(text: string, { agents, goods }: Instance): Owners {
  const entries = text.split(',');
  if (entries.length !== goods.length)
    throw new InputError(`there are ${entries.length} entries, but ${goods.length} goods`);
  return entries.map((entry, good) =>
    at(`entry ${good + 1}`, () => readInteger(entry, 0, agents.length) - 1),
  );
}

function choice({ agents, goods }: Instance): Codec<Choice> {
  const [agent, good] = [codec.index(agents.length), codec.index(goods.length)];
  const cycle = codec.list(agent, '-');
  return {
    read(text) {
      const [letter, rest] = [text[0], text.slice(1)];
      if (letter === 'a') return { type: 'agent', agent: agent.read(rest) };
      if (letter === 'g') return { type: 'good', good: good.read(rest) };
      if (letter === 'c') return { type: 'cycle', cycle: cycle.read(rest) };
      throw new InputError(`${quote(text)} is not a choice; write it like a1, g3 or c1-2`);
    },
    write(made) {
      if (made.type === 'agent') return `a${agent.write(made.agent)}`;
      return made.type === 'good' ? `g${good.write(made.good)}` : `c${cycle.write(made.cycle)}`;
    },
  };
}

export function readDoc(query: Query): Doc | null {
  const instance = readInstance(query);
  if (!instance) return null;
  const setting = settingOf(instance);
  const { sequence, algorithm: named, ties, owners, kept, choices } = query.take(optionParameters(instance));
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
    owners: owners ?? kept,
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

export async function writeDoc(doc: Doc): Promise<string[]> {
  const { instance, mode, algorithm, ties, owners, choices } = doc;
  const options = optionParameters(instance).write({
    algorithm,
    ties,
    ...(mode === 'hand' ? { owners } : { kept: owners }),
    ...(mode === 'play' && { choices }),
  });
  return [await compressiblePart(doc), ...queryParts(options)];
}

const cache = new WeakMap<Instance, { sequence: Doc['sequence']; part: Promise<string> }>();

/** The instance and the sequence, compressed into `z` if they are long. */
function compressiblePart({ instance, sequence }: Doc): Promise<string> {
  const cached = cache.get(instance);
  if (cached && cached.sequence === sequence) return cached.part;
  const part = writeInstance(instance).then(async (params) => {
    const turns = sequence?.length ? optionParameters(instance).write({ sequence }) : {};
    const text = queryParts({ ...params, ...turns }).join('&');
    return text.length <= MAX_READABLE_LENGTH ? text : `z=${await pack(text)}`;
  });
  cache.set(instance, { sequence, part });
  return part;
}
