import { algorithmText } from '../algorithms/explanations';
import { hasOwnPicture, viewerOf, type DocScene } from '../document/scene';
import type { PilesPicture } from '../explain/picture';
import { runAsPiles, whoseValues } from '../explain/piles';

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
