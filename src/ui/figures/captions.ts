import { algorithmOf, type Doc } from '../../core/document';
import type { Instance } from '../../core/instance';
import { narrateStep } from '../../core/narration';
import type { Outcome } from '../../state/results';

export function runTitle(doc: Doc): string {
  return doc.mode === 'hand' ? 'An allocation' : algorithmOf(doc).name;
}

export function stepTitle({ doc, run }: Outcome, step: number): string {
  return doc.mode === 'hand' ? 'The allocation' : `Step ${step} of ${run.events.length}`;
}

/** `instance` lends other names to the same agents and goods. */
export function stepSentence({ doc, run }: Outcome, step: number, instance: Instance = doc.instance): string {
  return narrateStep(instance, algorithmOf(doc), run, step);
}
