import type { ReactElement } from 'react';
import { OPENING } from '../../../content/examples/opening';
import { gridCaption } from '../../../explain/vocabulary';
import { EmptyPanel } from '../../kit/EmptyPanel';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { lazy } from '../../kit/lazy';
import { useIsWide } from '../../kit/measure';
import { FairnessPanel } from '../../panels/fairness/FairnessPanel';
import { ValuesPanel } from '../../panels/grid/ValuesPanel';
import { AlgorithmPanel } from '../../panels/playback/AlgorithmPanel';
import { EvidenceSlot } from '../../panels/run/EvidenceSlot';
import { RunPanel } from '../../panels/run/RunPanel';
import { Caption } from './Caption';
import { FindGmms } from './FindGmms';
import { NarrowExplore } from './NarrowExplore';
import { useWelcomeStep, WelcomePanel, type ExploreProps } from './Welcome';

const Complaint = lazy(() => import('./Complaint'), EmptyPanel);

export function ExplorePage(): ReactElement {
  const welcome = useWelcomeStep();
  const Layout = useIsWide() ? WideExplore : NarrowExplore;
  return (
    <Layout
      welcome={welcome}
      complaint={welcome?.part === 'complaint' ? <Complaint className="min-h-0 grow" /> : null}
    />
  );
}

function WideExplore({ welcome, complaint }: ExploreProps): ReactElement {
  return (
    <div className="grid h-full min-h-140 grid-cols-[minmax(0,36fr)_minmax(0,44fr)_minmax(16rem,20fr)] grid-rows-1 gap-3 px-3 pb-3">
      <div className="flex min-h-0 flex-col gap-3">
        <ErrorBoundary>
          <ValuesPanel caption={welcome ? gridCaption(OPENING) : <Caption />} className="grow" />
          <AlgorithmPanel />
        </ErrorBoundary>
      </div>
      <EvidenceSlot className="min-h-0">{complaint ?? <RunPanel />}</EvidenceSlot>
      {/* It stays when the verdicts replace the introduction, so the focus lands inside it. */}
      <div data-verdicts className="contents">
        <ErrorBoundary>
          {welcome ? (
            <WelcomePanel {...welcome} />
          ) : (
            <FairnessPanel>
              <FindGmms />
            </FairnessPanel>
          )}
        </ErrorBoundary>
      </div>
    </div>
  );
}
