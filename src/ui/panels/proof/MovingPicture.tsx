import type { ReactElement } from 'react';
import { legendOf } from '../../../explain/legend';
import type { GraphPicture, PilesPicture } from '../../../explain/picture';
import { minGraphSize } from '../../../drawing/geometry/layout';
import { Fitted } from '../../kit/Fitted';
import type { GraphActions } from '../graph/actions';
import { EnvyFigure } from '../graph/EnvyFigure';
import { EnvyTable } from '../graph/EnvyTable';
import { PilesFigure } from '../piles/PilesDrawing';
import { useFlightTime } from '../playback/pace';

interface Props {
  readonly actions?: GraphActions;
  readonly picture: PilesPicture | GraphPicture;
  readonly className: string;
}

/** A picture of a few agents has little in it, so it is magnified sooner than most. */
const AMPLE_FOR_FEW = { width: 400, height: 300 };
const MIN_FOR_PILES = { width: 320, height: 190 };

/** A picture that fills its space, and moves to the next one that it is given. */
export function MovingPicture({ picture, className, actions }: Props): ReactElement {
  const duration = useFlightTime() * 1.3;
  const { onGood, onDrop } = actions ?? {};
  const count =
    picture.kind === 'graph'
      ? picture.scene.allocation.length
      : picture.groups.flatMap(({ piles }) => piles).length;
  const min = picture.kind === 'graph' ? minGraphSize(count) : MIN_FOR_PILES;
  return (
    <div className={`relative flex flex-col ${className}`}>
      <Fitted min={min} max={count <= 5 ? AMPLE_FOR_FEW : undefined} className="min-h-0 grow">
        {(size) =>
          picture.kind === 'piles' ? (
            <PilesFigure picture={picture} size={size} duration={duration} onGood={onGood} onDrop={onDrop} />
          ) : (
            <EnvyFigure
              scene={picture.scene}
              marks={picture}
              size={size}
              duration={duration}
              actions={actions}
            />
          )
        }
      </Fitted>
      {picture.kind === 'graph' && <EnvyTable scene={picture.scene} />}
      <p aria-hidden className="truncate text-center text-[0.8em] text-muted">
        {picture.kind === 'piles'
          ? legendOf(
              'piles',
              picture.view.instance,
              picture.atOwnValues ? null : picture.view.agent,
              picture.view.allocation.flat().length > 0,
            )
          : legendOf('graph', picture.scene.doc.instance, picture.viewer)}
      </p>
    </div>
  );
}
