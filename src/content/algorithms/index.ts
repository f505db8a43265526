import { modelOf, type AlgorithmKey, type Setting } from '../../engine';
import type { AlgorithmText } from '../narration/steps';
import { vocabularyOf } from '../vocabulary';
import { gmms } from './gmms';
import { doubleRoundRobin, picking, topTrading } from './other-settings';
import { draft, efl, lipton, roundRobin } from './picking';
import { bagFilling, cutAndChoose, ordered } from './shares';
import { leximin, nash } from './welfare';

/** As they are for plain goods. */
export const ALGORITHMS: Record<AlgorithmKey, AlgorithmText> = {
  efl,
  'round-robin': roundRobin,
  lipton,
  draft,
  nash,
  leximin,
  gmms,
  'top-trading': topTrading,
  'double-round-robin': doubleRoundRobin,
  picking,
  'cut-and-choose': cutAndChoose,
  'bag-filling': bagFilling,
  ordered,
};

const reworded = new Map<string, AlgorithmText>();

/** The same object each time, so that a view can select it. The proofs are about plain goods. */
export function algorithmText(key: AlgorithmKey, setting: Setting): AlgorithmText {
  const text = ALGORITHMS[key];
  if (modelOf(setting).plainGoods) return text;
  const id = `${key} ${setting}`;
  const known = reworded.get(id) ?? {
    ...text,
    proof: undefined,
    ...text.elsewhere?.(setting, vocabularyOf({ kind: modelOf(setting).kind })),
  };
  reworded.set(id, known);
  return known;
}
