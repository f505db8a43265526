import type { ReactElement } from 'react';
import type { PlotPicture } from '../../../content/lessons/lesson';
import { useSize } from '../../kit/measure';
import { AllocationPlot } from '../../panels/chart/AllocationPlot';

export function PlotFigure({ caption, ...plot }: PlotPicture): ReactElement {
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
