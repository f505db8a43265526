import type { ReactElement } from 'react';
import { stillAsPiles } from '../../../content/run-steps';
import { hasOwnPicture, type DocScene } from '../../../document/scene';
import type { Size } from '../../../drawing/geometry/layout';
import { EnvyFigure } from '../graph/EnvyFigure';
import { EnvyMatrix } from '../graph/EnvyMatrix';
import { PilesFigure } from '../piles/PilesDrawing';

/** One step of a run, for a file or for paper. */
export function StillFigure({
  scene,
  size,
}: {
  readonly scene: DocScene;
  readonly size: Size;
}): ReactElement {
  return hasOwnPicture(scene.doc) ? (
    <PilesFigure picture={stillAsPiles(scene)} size={size} duration={0} />
  ) : (
    <EnvyFigure scene={scene} size={size} Matrix={EnvyMatrix} />
  );
}
