import type { ReactElement } from 'react';
import type { LessonPicture, PlotPicture } from '../../../content/lessons/lesson';
import { useSize } from '../../kit/measure';
import { AllocationPlot } from '../../panels/chart/AllocationPlot';
import { GroupSizeChart } from '../../panels/evidence/GroupSizeChart';
import type { GraphActions } from '../../panels/graph/actions';
import { MovingPicture } from '../../panels/proof/MovingPicture';
import { Gains } from './Gains';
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

function PlotFigure({ caption, ...plot }: PlotPicture): ReactElement {
  const [ref, { width }] = useSize();
  return (
    <div ref={ref} className="flex min-h-0 grow flex-col gap-1 pt-1">
      <p className="text-center font-semibold text-accent tabular-nums">{caption}</p>
      <AllocationPlot
        {...plot}
        description={`A plot of the agents’ values. ${caption}.`}
        fontSize={width > 480 ? 15 : 12}
      />
    </div>
  );
}
