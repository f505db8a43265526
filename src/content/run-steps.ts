import type { AlgorithmKey } from '../algorithms';
import { algorithmText } from '../algorithms/explanations';
import { hasOwnPicture, viewerOf, type DocRun, type DocScene } from '../document/scene';
import { settingOf, type Instance, type Run } from '../engine';
import type { PilesPicture } from '../explain/picture';
import { runAsPiles, whoseValues } from '../explain/piles';
import { narrateStep } from '../explain/steps';
import { algorithmKeyOf } from './captions';

export function narrateRun(instance: Instance, key: AlgorithmKey, run: Run, step: number): string {
  return narrateStep(instance, algorithmText(key, settingOf(instance)), run, step);
}

/** `instance` lends other names to the same agents and goods. */
export function stepSentence({ doc, run }: DocRun, step: number, instance: Instance = doc.instance): string {
  return narrateRun(instance, algorithmKeyOf(doc), run, step);
}

/** A step of any run as piles, in the algorithm's own terms. `viewer` is as `viewerOf` gives it. */
export function stepAsPiles(scene: DocScene, viewer: number | null): PilesPicture {
  const { doc } = scene;
  const own = hasOwnPicture(doc) && algorithmText(doc.algorithm, scene.valuations.setting).picture;
  return own ? own(scene, viewer) : runAsPiles(scene, viewer ?? 0);
}

/** The same for a file or for paper: it says whose values it shows, and leaves out an empty pool. */
export function stillAsPiles(scene: DocScene): PilesPicture {
  const picture = stepAsPiles(scene, viewerOf(scene, { picture: 'piles', viewer: null }));
  return {
    ...picture,
    groups: picture.groups.map((group) => ({ ...group, title: whoseValues(picture) })),
    pool: picture.pool?.length ? picture.pool : undefined,
  };
}
