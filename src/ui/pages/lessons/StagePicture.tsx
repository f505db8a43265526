import type { ReactElement } from 'react';
import type { LessonPicture } from '../../../content/lessons/lesson';
import { GroupSizeChart } from '../../panels/evidence/GroupSizeChart';
import type { GraphActions } from '../../panels/graph/actions';
import { MovingPicture } from '../../panels/proof/MovingPicture';
import { Gains } from './Gains';
import { PlotFigure } from './PlotFigure';
import { RatioChart } from './RatioChart';
import { ScalePicture } from './ScalePicture';

interface Props {
  readonly picture: LessonPicture;
  readonly actions?: GraphActions;
}

export function StagePicture({ picture, actions }: Props): ReactElement {
  if (picture.kind === 'piles' || picture.kind === 'graph')
    return <MovingPicture picture={picture} actions={actions} className="min-h-0 grow" />;
  if (picture.kind === 'plot') return <PlotFigure {...picture} />;
  if (picture.kind === 'scale') return <ScalePicture {...picture} />;
  return (
    <div className="m-auto w-full max-w-xl px-1 pt-2">
      {picture.kind === 'ratios' && <RatioChart {...picture} />}
      {picture.kind === 'gains' && <Gains {...picture} />}
      {picture.kind === 'sizes' && (
        <GroupSizeChart subject={picture.view} shares={picture.shares} size={null} />
      )}
    </div>
  );
}
