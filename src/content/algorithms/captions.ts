import type { Doc } from '../../document/document';
import type { DocRun } from '../../document/scene';
import { defaultAlgorithm, settingOf, type AlgorithmKey } from '../../engine';
import type { AlgorithmText } from '../narration/steps';
import { algorithmText } from '.';

/** A played run is of the setting's default algorithm. */
export function algorithmKeyOf({ mode, algorithm, instance }: Doc): AlgorithmKey {
  return mode === 'play' ? defaultAlgorithm(settingOf(instance)) : algorithm;
}

/** The algorithm whose pseudocode and sentences apply. */
export function algorithmOf(doc: Doc): AlgorithmText {
  return algorithmText(algorithmKeyOf(doc), settingOf(doc.instance));
}

export function runTitle(doc: Doc): string {
  return doc.mode === 'hand' ? 'An allocation' : algorithmOf(doc).name;
}

export function stepTitle({ doc, run }: DocRun, step: number): string {
  return doc.mode === 'hand' ? 'The allocation' : `Step ${step} of ${run.events.length}`;
}
