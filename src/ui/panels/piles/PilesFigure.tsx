import type { ReactElement } from 'react';
import type { PilesPicture } from '../../../explain/picture';
import { describePiles } from '../../../explain/piles';
import type { Size } from '../../../drawing/geometry/layout';
import type { PileActions } from './Blocks';
import { PilesDrawing } from './PilesDrawing';

interface Props extends PileActions {
  readonly picture: PilesPicture;
  /** The size at which to lay it out; the picture then scales to fill its parent. */
  readonly size: Size;
  readonly duration: number;
}

export function PilesFigure(props: Props): ReactElement {
  const { picture, size, onDrop } = props;
  return (
    <svg
      role="img"
      aria-label={describePiles(picture)}
      data-piles
      viewBox={`0 0 ${size.width} ${size.height}`}
      className={`size-full overflow-visible select-none ${onDrop ? 'touch-none' : ''}`}
    >
      <PilesDrawing {...props} />
    </svg>
  );
}
