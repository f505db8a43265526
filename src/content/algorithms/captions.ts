import type { Doc } from '../../document/document';
import type { DocRun } from '../../document/scene';
import type { Instance } from '../../engine';
import { narrateStep, type AlgorithmText } from '../narration/steps';
import { ALGORITHMS } from '.';

/** The algorithm whose pseudocode and sentences apply. A played run is always Algorithm 1. */
export function algorithmOf(doc: Doc): AlgorithmText {
  return ALGORITHMS[doc.mode === 'play' ? 'efl' : doc.algorithm];
}

export function runTitle(doc: Doc): string {
  return doc.mode === 'hand' ? 'An allocation' : algorithmOf(doc).name;
}

export function stepTitle({ doc, run }: DocRun, step: number): string {
  return doc.mode === 'hand' ? 'The allocation' : `Step ${step} of ${run.events.length}`;
}

/** `instance` lends other names to the same agents and goods. */
export function stepSentence({ doc, run }: DocRun, step: number, instance: Instance = doc.instance): string {
  return narrateStep(instance, algorithmOf(doc), run, step);
}
