import { ALGORITHMS, defaultAlgorithm, SEQUENCE_ALGORITHM, type AlgorithmKey } from '../algorithms';
import type { Doc } from '../document/document';
import type { DocRun } from '../document/scene';
import { modelOf, settingOf, toFraction, type Setting } from '../engine';
import { listOf } from '../explain/words';
import { arrowsAmong, consequencesOf, isOfKind, NOTIONS, scaleOrder, type NotionChoice } from '../notions';

/** A played run is of the setting's default algorithm. */
export function algorithmKeyOf({ mode, algorithm, instance }: Doc): AlgorithmKey {
  return mode === 'play' ? defaultAlgorithm(settingOf(instance)) : algorithm;
}

export function runTitle(doc: Doc): string {
  return doc.mode === 'hand' ? 'An allocation' : ALGORITHMS[algorithmKeyOf(doc)].name;
}

export function stepTitle({ doc, run }: DocRun, step: number): string {
  return doc.mode === 'hand' ? 'The allocation' : `Step ${step} of ${run.events.length}`;
}

/** The guarantee in the terms of these notions only; null where the algorithm's own words will do. */
export function guaranteeAmong(choice: NotionChoice, key: AlgorithmKey, setting: Setting): string | null {
  if (!choice || (key === 'gmms' && choice.includes('gmms'))) return null;
  const model = modelOf(setting);
  const { meets, minRatios = {} } = ALGORITHMS[key].guarantee(model);
  const shown = scaleOrder(setting, choice);
  const implied = consequencesOf(meets, setting);
  const met = shown.filter((notion) => implied.has(notion));
  const weaker = arrowsAmong(met, setting).map(([, to]) => to);
  // A part of the groupwise share is also that part of every other share.
  const fallback = shown.includes('gmms') ? undefined : minRatios.gmms;
  const promises = shown
    .filter((notion) => !weaker.includes(notion))
    .flatMap((notion) => {
      const { name } = NOTIONS[notion];
      const ratio = model.plainGoods && isOfKind(notion, 'share') && (minRatios[notion] ?? fallback);
      return implied.has(notion) ? name : ratio ? `${toFraction(ratio)}-${name}` : [];
    });
  if (promises.length === 0) return 'none of the notions shown';
  return (
    listOf(promises, 'and', Infinity) + (key === SEQUENCE_ALGORITHM ? ', unless you give a sequence' : '')
  );
}
