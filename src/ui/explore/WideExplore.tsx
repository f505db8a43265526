import type { ReactElement } from 'react';
import { FairnessPanel } from '../fairness/FairnessPanel';
import { ValuesPanel } from '../grid/ValuesPanel';
import { ErrorBoundary } from '../kit/ErrorBoundary';
import { AlgorithmPanel } from '../playback/AlgorithmPanel';
import { Caption } from './Caption';
import { FindGmms } from './FindGmms';
import { RunPanel } from './RunPanel';
import { Stage } from './Stage';

export function WideExplore(): ReactElement {
  return (
    <div className="grid h-full min-h-140 grid-cols-[minmax(0,36fr)_minmax(0,44fr)_minmax(16rem,20fr)] grid-rows-1 gap-3 px-3 pb-3">
      <div className="flex min-h-0 flex-col gap-3">
        <ErrorBoundary>
          <ValuesPanel caption={<Caption />} className="grow" />
          <AlgorithmPanel />
        </ErrorBoundary>
      </div>
      <Stage className="min-h-0">
        <RunPanel />
      </Stage>
      <ErrorBoundary>
        <FairnessPanel>
          <FindGmms />
        </FairnessPanel>
      </ErrorBoundary>
    </div>
  );
}
