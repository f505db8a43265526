import { hasOwnPicture, type DocRun, type DocScene } from '../../document/scene';
import { NOBODY } from '../../engine';
import { sceneAt, type Scene } from '../../explain/scene';
import type { Box } from './layout';
import { layoutRun, stillSize } from './run-layout';

/** A step for a file or for paper. The last one is the result, so it highlights nobody. */
export function stillAt(docRun: DocRun, step: number): DocScene {
  const scene = sceneAt(docRun, step);
  return scene.step === docRun.run.events.length ? { ...scene, event: null } : scene;
}

/** A still picture leaves out an empty pool, since nothing can be dropped there. */
export function hasPool({ owners }: Scene): boolean {
  return owners.includes(NOBODY);
}

/** The bounds of a picture that stands alone, which keeps no room for a pool that it leaves out. */
export function stillBounds(scene: DocScene): Box {
  const { width, height } = stillSize(scene);
  const pool = !hasOwnPicture(scene.doc) && layoutRun(scene, { width, height })?.pool;
  const y = pool && !hasPool(scene) ? pool.y + pool.height : 0;
  return { x: 0, y, width, height: height - y };
}
