import { createDoc, type Doc } from '../../document/document';
import {
  createInstance,
  findSwap,
  kindOf,
  implicationsOf,
  type ExampleRequest,
  type ExampleValues,
  type NotionKey,
  type Run,
} from '../../engine';
import { CHORES } from '../examples/household';
import { OPENING } from '../examples/opening';

/** A document, and the place in it that shows what was asked for. */
export interface FoundExample {
  readonly doc: Doc;
  readonly step: number;
  readonly evidence: NotionKey | null;
}

const AGENTS = [...OPENING.agents, 'Eva', 'Femi'];
const GOODS = [...OPENING.goods, 'Radio', 'Fern', 'Kite', 'Drum', 'Globe'];

const NAMES = { goods: GOODS, chores: CHORES, mixed: GOODS };

/** A failure says more than a pass, and that of a weak notion more than that of one which implies it. */
function tellingNotion({ setting, holds, fails, ratioBelow }: ExampleRequest): NotionKey | null {
  if (ratioBelow) return 'gmms';
  const weakest = fails.find(
    (key) => !implicationsOf(setting).some(([from, to]) => from === key && fails.includes(to)),
  );
  return weakest ?? holds.at(0) ?? null;
}

export function toExample(
  request: ExampleRequest,
  { values, typed, run }: ExampleValues & { readonly run: Run },
): FoundExample {
  const { algorithm, ties, agents, goods, swap } = request;
  const instance = createInstance(
    values,
    AGENTS.slice(0, agents),
    NAMES[kindOf(request.setting)].slice(0, goods),
    typed,
  );
  const doc = algorithm ? { ...createDoc(instance), algorithm, ties } : createDoc(instance, run.allocation);
  return swap
    ? { doc, step: findSwap(run.events, swap) + 1, evidence: null }
    : { doc, step: Infinity, evidence: tellingNotion(request) };
}
