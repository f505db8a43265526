import { ArrowLeft, ExternalLink } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { coversRun } from '../../../document/view';
import { addressOf } from '../../../state/address';
import { app, currentLink, mainWorkspace, navigate } from '../../../state/app';
import { Button } from '../../kit/Button';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { Segments } from '../../kit/Segments';
import { PAGE_VIEWS } from '../../pages';
import { useCaption } from '../../pages/explore/Caption';
import { FairnessPanel } from '../../panels/fairness/FairnessPanel';
import { VerdictBar } from '../../panels/fairness/VerdictBar';
import { ValuesPanel } from '../../panels/grid/ValuesPanel';
import { EvidenceSlot } from '../../panels/run/EvidenceSlot';
import { RunPanel } from '../../panels/run/RunPanel';
import { useView } from '../../panels/workspace';

const PANELS = [
  { value: 'run', label: 'Run' },
  { value: 'values', label: 'Values' },
  { value: 'fairness', label: 'Fairness' },
] as const;

type Panel = (typeof PANELS)[number]['value'];

/** The app inside someone else's page: one panel at a time, and a way out to the whole. */
export default function EmbedView(): ReactElement {
  const route = useStore(app);
  const { page } = route;
  // A lesson can open an example in Explore, and a frame has no Back button of its own.
  const [home, setHome] = useState(route);
  if (page === home.page && route !== home) setHome(route);
  const covered = useView(coversRun);
  const [chosen, setChosen] = useState<Panel>('run');
  const { Component } = PAGE_VIEWS[page];
  const show = (panel: Panel | null): void => {
    mainWorkspace.showEvidence(null);
    setChosen(panel ?? chosen);
  };
  return (
    <div data-embed className="flex h-dvh flex-col">
      <header className="flex shrink-0 flex-wrap items-center gap-x-2 gap-y-1 p-2 low-frame:py-1">
        <h1 className="sr-only">Maximin Lab</h1>
        {page !== home.page && (
          <Button icon={ArrowLeft} onClick={() => navigate(home.page, home.params)}>
            Back
          </Button>
        )}
        {page === 'explore' && (
          <Segments<Panel | null>
            label="Panels"
            options={PANELS}
            value={covered ? null : chosen}
            onChange={show}
          />
        )}
        <FullAppLink />
      </header>
      <main className="relative min-h-0 grow overflow-y-auto">
        <ErrorBoundary key={page}>
          {page === 'explore' ? <CompactExplore panel={chosen} /> : <Component />}
        </ErrorBoundary>
      </main>
    </div>
  );
}

function CompactExplore({ panel }: { readonly panel: Panel }): ReactElement {
  const caption = useCaption();
  const covered = useView(coversRun);
  return (
    <div
      className={`flex flex-col gap-2 px-2 pb-2 low-frame:gap-1 low-frame:pb-1 ${panel === 'run' && !covered ? 'min-h-full' : 'h-full'}`}
    >
      <EvidenceSlot className="min-h-0 grow">
        {panel === 'run' && <RunPanel plain className="grow" />}
        {panel === 'values' && <ValuesPanel plain caption={caption} className="grow" />}
        {panel === 'fairness' && <FairnessPanel className="grow" />}
      </EvidenceSlot>
      {(panel !== 'fairness' || covered) && <VerdictBar />}
    </div>
  );
}

/** Follows the reader's steps and edits, so the full app opens where she is. */
function FullAppLink(): ReactElement {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    let latest = 0;
    const update = async (): Promise<void> => {
      const ticket = ++latest;
      const written = await addressOf({ ...currentLink(), layout: 'full' });
      if (ticket === latest) setAddress(written);
    };
    const stores = [app, mainWorkspace.document, mainWorkspace.view];
    const subscriptions = stores.map((store) => store.subscribe(() => void update()));
    void update();
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  }, []);
  return (
    <a
      href={address}
      target="_blank"
      rel="noopener"
      className="ml-auto flex min-h-8 items-center gap-1.5 rounded-md px-1 font-medium text-accent not-[[href]]:invisible hover:underline"
    >
      <span>
        <span className="max-sm:sr-only">Open in </span>Maximin Lab
      </span>
      <ExternalLink aria-hidden className="size-4" />
    </a>
  );
}
