import { createContext, use, type ReactElement } from 'react';
import type { Evidence, PilesPicture } from '../../../explain/picture';
import { describePiles } from '../../../explain/piles';
import { useSize } from '../../kit/measure';
import { Figure } from '../chart/Figure';
import { PilesDrawing } from '../piles/PilesDrawing';
import { useFlightTime } from '../playback/pace';

/** Set by a page that is printed, where nothing may be caught in motion. */
export const StillContext = createContext(false);

const HEIGHT = 268;
const DOWNLOAD_CORNER = 36;
/** Goods that travel to another split are slower than in a run, since several fly at once. */
const SLOWDOWN = 1.4;

/** A picture of piles in a column of text, offered for download. */
export function Piles({ picture }: { readonly picture: PilesPicture }): ReactElement {
  const [ref, { width }] = useSize();
  const flight = useFlightTime();
  const duration = use(StillContext) ? 0 : flight * SLOWDOWN;
  return (
    <Figure
      name="piles"
      measure={ref}
      role="img"
      aria-label={describePiles(picture)}
      width={width}
      height={HEIGHT}
    >
      <PilesDrawing
        picture={picture}
        size={{ width, height: HEIGHT }}
        duration={duration}
        corner={DOWNLOAD_CORNER}
      />
    </Figure>
  );
}

/** A sentence of evidence, above its picture. */
export function Finding({ text, picture }: Evidence): ReactElement {
  return (
    <>
      <p role="status" className="finding">
        {text}
      </p>
      <Piles picture={picture} />
    </>
  );
}
