import { findSwap, type ExampleRequest, type ExampleValues } from '../../analysis';
import { createDoc, type Doc } from '../../document/document';
import type { Run } from '../../engine';
import { consequencesOf, type NotionKey } from '../../notions';
import { householdInstance } from '../examples/household';

/** A document, and the place in it that shows what was asked for. */
export interface FoundExample {
  readonly doc: Doc;
  readonly step: number;
  readonly evidence: NotionKey | null;
}

/** A failure says more than a pass, and that of a weak notion more than that of one which implies it. */
function tellingNotion({ setting, holds, fails, ratioWorseThan }: ExampleRequest): NotionKey | null {
  if (ratioWorseThan) return 'gmms';
  const weakest = fails.find(
    (key) => !fails.some((other) => other !== key && consequencesOf([key], setting).has(other)),
  );
  return weakest ?? holds.at(0) ?? null;
}

export function toExample(
  request: ExampleRequest,
  { values, typed, run }: ExampleValues & { readonly run: Run },
): FoundExample {
  const { algorithm, ties, swap } = request;
  const instance = householdInstance(values, typed);
  const doc = algorithm ? { ...createDoc(instance), algorithm, ties } : createDoc(instance, run.allocation);
  return swap
    ? { doc, step: findSwap(run.events, swap) + 1, evidence: null }
    : { doc, step: Infinity, evidence: tellingNotion(request) };
}
