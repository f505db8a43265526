import type { AlgorithmKey } from '../algorithms';
import { algorithmText } from '../algorithms/explanations';
import type { DocRun } from '../document/scene';
import { settingOf, type Instance, type Run } from '../engine';
import { narrateStep } from '../explain/steps';
import { algorithmKeyOf } from './captions';

export function narrateRun(instance: Instance, key: AlgorithmKey, run: Run, step: number): string {
  return narrateStep(instance, algorithmText(key, settingOf(instance)), run, step);
}

/** `instance` lends other names to the same agents and goods. */
export function stepSentence({ doc, run }: DocRun, step: number, instance: Instance = doc.instance): string {
  return narrateRun(instance, algorithmKeyOf(doc), run, step);
}
