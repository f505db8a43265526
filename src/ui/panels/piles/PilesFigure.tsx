import type { ReactElement } from 'react';
import { describePiles } from '../../../content/pictures/piles';
import { PilesDrawing, type PilesProps } from './PilesDrawing';

/** The piles in an SVG that is laid out at `size`, and then scales to fill its parent. */
export function PilesFigure(props: PilesProps): ReactElement {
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
