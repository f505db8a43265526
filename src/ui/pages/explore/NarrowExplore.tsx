import { Scale as ScaleIcon, Table2, Waypoints } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { OPENING_STORY } from '../../../content/examples/opening';
import { coversRun } from '../../../document/view';
import { capitalised } from '../../../explain/words';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { TabBar } from '../../kit/TabBar';
import { FairnessPanel } from '../../panels/fairness/FairnessPanel';
import { VerdictBar } from '../../panels/fairness/VerdictBar';
import { ValuesPanel } from '../../panels/grid/ValuesPanel';
import { AlgorithmPanel } from '../../panels/playback/AlgorithmPanel';
import { EvidenceSlot } from '../../panels/run/EvidenceSlot';
import { RunPanel } from '../../panels/run/RunPanel';
import { useView, useVocabulary, useWorkspace } from '../../panels/workspace';
import { Caption, useCaption } from './Caption';
import { FindGmms } from './FindGmms';
import { WelcomeBar, type ExploreProps } from './Welcome';

const TABS = [
  { value: 'values', label: 'Values', icon: Table2 },
  { value: 'run', label: 'Run', icon: Waypoints },
  { value: 'fairness', label: 'Fairness', icon: ScaleIcon },
] as const;

type Tab = (typeof TABS)[number]['value'];

/** On a phone the panels take turns, with the verdict always above them and the tabs under the thumb. */
export function NarrowExplore({ welcome, complaint }: ExploreProps): ReactElement {
  const workspace = useWorkspace();
  const { value } = useVocabulary();
  const caption = useCaption();
  const evidence = useView((view) => view.evidence);
  const covered = useView(coversRun);
  const [chosen, setChosen] = useState<Tab>('run');
  const tab = evidence ? 'fairness' : chosen;
  const show = (next: Tab): void => {
    workspace.showEvidence(null);
    setChosen(next);
  };
  const act = (): void => {
    setChosen('run');
    welcome?.act();
  };
  return (
    <div className="mx-auto flex h-full max-w-3xl flex-col">
      {tab !== 'fairness' &&
        !covered &&
        !complaint &&
        (welcome ? <WelcomeBar {...welcome} act={act} /> : <VerdictBar className="mx-2 mb-2" />)}
      <div key={tab} className="relative flex min-h-0 grow flex-col gap-2 overflow-y-auto px-2 pb-2">
        <EvidenceSlot className="min-h-0 grow">
          {tab === 'run' && complaint}
          {tab === 'run' && !complaint && (
            <RunPanel
              plain={welcome !== null}
              intro={
                caption === OPENING_STORY && !welcome
                  ? `${caption} Press Play to watch them divide.`
                  : undefined
              }
              className="grow"
            />
          )}
          {tab === 'values' && (
            <ErrorBoundary>
              <ValuesPanel caption={<Caption />} className="max-h-[max(100%,20rem)] shrink-0" />
              <AlgorithmPanel />
            </ErrorBoundary>
          )}
          {tab === 'fairness' && (
            <FairnessPanel className="grow">
              <FindGmms onStart={() => setChosen('run')} />
            </FairnessPanel>
          )}
        </EvidenceSlot>
        {evidence === 'gmms' && <FindGmms onStart={() => setChosen('run')} />}
      </div>
      <TabBar
        label="Panels"
        tabs={TABS.map((each) =>
          each.value === 'values' ? { ...each, label: `${capitalised(value)}s` } : each,
        )}
        value={tab}
        onChange={show}
      />
    </div>
  );
}
