import type { ReactElement } from 'react';
import type { GraphPicture, PilesPicture } from '../../../content/pictures/picture';
import { narratorOf } from '../../../drawing/geometry/emphasis';
import { leastSize } from '../../../drawing/geometry/layout';
import { Fitted } from '../../kit/Fitted';
import { EnvyFigure } from '../graph/EnvyFigure';
import { EnvyTable } from '../graph/EnvyTable';
import type { PileActions } from '../piles/Blocks';
import { PilesFigure } from '../piles/PilesFigure';
import { useFlightTime } from '../playback/pace';

interface Props extends PileActions {
  readonly picture: PilesPicture | GraphPicture;
  readonly className: string;
}

const LEAST_FOR_PILES = { width: 320, height: 190 };

/** A picture that fills its space, and moves to the next one that it is given. */
export function MovingPicture({ picture, className, ...actions }: Props): ReactElement {
  const duration = useFlightTime() * 1.3;
  const least = picture.kind === 'graph' ? leastSize(picture.scene.allocation.length) : LEAST_FOR_PILES;
  return (
    <div className={`relative flex flex-col ${className}`}>
      <Fitted least={least} className="min-h-0 grow">
        {(size) =>
          picture.kind === 'piles' ? (
            <PilesFigure picture={picture} size={size} duration={duration} {...actions} />
          ) : (
            <EnvyFigure scene={picture.scene} marks={picture} size={size} duration={duration} />
          )
        }
      </Fitted>
      {picture.kind === 'graph' && <EnvyTable scene={picture.scene} />}
      <p aria-hidden className="truncate text-center text-[0.8em] text-muted">
        {legendOf(picture)}
      </p>
    </div>
  );
}

function legendOf(picture: Props['picture']): string {
  if (picture.kind === 'piles')
    return `Heights are ${picture.view.name}’s values. Colours show who holds what.`;
  const { viewer, scene } = picture;
  return `A → B means A envies B. Values are ${viewer === null ? 'each holder’s own' : `${narratorOf(scene).agent(viewer)}’s`}.`;
}
