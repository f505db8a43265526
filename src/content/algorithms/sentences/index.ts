// The sentences that are an algorithm's own. Algorithm 1 needs none, so the first screen does not load them.

import type { DocRun } from '../../../document/scene';
import { settingOf, type AlgorithmKey, type Instance, type Run } from '../../../engine';
import { narrateStep, type Narration } from '../../narration/steps';
import { algorithmText } from '..';
import { algorithmKeyOf } from '../captions';
import { narrateGmms } from './gmms';
import { narrateDoubleRoundRobin, narrateTopTrading, narrateTurn } from './other-settings';
import { narrateDraft, narrateHandOut, narrateRoundRobin } from './picking';
import { narrateBagFilling, narrateCutAndChoose, narrateOrdered } from './shares';
import { narrateLeximin, narrateNash } from './welfare';

const NARRATIONS: Record<AlgorithmKey, Narration | undefined> = {
  efl: undefined,
  'round-robin': narrateRoundRobin,
  lipton: narrateHandOut,
  draft: narrateDraft,
  nash: narrateNash,
  leximin: narrateLeximin,
  gmms: narrateGmms,
  'top-trading': narrateTopTrading,
  'double-round-robin': narrateDoubleRoundRobin,
  picking: narrateTurn,
  'cut-and-choose': narrateCutAndChoose,
  'bag-filling': narrateBagFilling,
  ordered: narrateOrdered,
};

export function narrateRun(instance: Instance, key: AlgorithmKey, run: Run, step: number): string {
  return narrateStep(instance, algorithmText(key, settingOf(instance)), run, step, NARRATIONS[key]);
}

/** `instance` lends other names to the same agents and goods. */
export function stepSentence({ doc, run }: DocRun, step: number, instance: Instance = doc.instance): string {
  return narrateRun(instance, algorithmKeyOf(doc), run, step);
}
