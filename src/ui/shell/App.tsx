import { Undo2, X } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { showsDocument } from '../../formats/link/link';
import { app, returnToOwnWork } from '../../state/app';
import { Button } from '../kit/Button';
import { ErrorBoundary } from '../kit/ErrorBoundary';
import { recoverFocus } from '../kit/focus';
import { onKeyDown } from '../kit/keys';
import { lazy } from '../kit/lazy';
import { PAGE_VIEWS } from '../pages';
import { DamagedLink } from '../panels/DamagedLink';
import { Header } from './Header';
import { Notices, Overlays } from './Overlays';
import { announceVerdicts } from './announce-verdicts';
import { useImportEntrances } from './import/entrances';
import { pressShortcut } from './shortcuts';
import { useTabTitle } from './useTabTitle';

const EmbedView = lazy(() => import('./embed/EmbedView'));
const PresentView = lazy(() => import('./present/PresentView'));

export function App(): ReactElement {
  const { page, layout, damagedLink } = useStore(app);
  const { Component } = PAGE_VIEWS[page];

  useImportEntrances();
  useTabTitle();
  useEffect(recoverFocus, []);
  useEffect(announceVerdicts, []);
  useEffect(() => onKeyDown(pressShortcut), []);

  return (
    <>
      <ErrorBoundary key={layout}>
        {layout === 'present' && !damagedLink ? (
          <PresentView />
        ) : layout === 'embed' && !damagedLink ? (
          <EmbedView />
        ) : (
          <div className="flex h-dvh flex-col">
            <Header />
            <main className="flex min-h-0 grow flex-col">
              <OwnWorkBar />
              <div className="relative min-h-0 grow overflow-y-auto">
                <ErrorBoundary key={page}>
                  {damagedLink ? <DamagedLink problem={damagedLink} /> : <Component />}
                </ErrorBoundary>
              </div>
            </main>
          </div>
        )}
      </ErrorBoundary>
      <Overlays />
      <Notices />
    </>
  );
}

/** Offers the user's work back while an example stands in its place. */
function OwnWorkBar(): ReactElement | null {
  const shown = useStore(app, ({ setAside, page }) => setAside !== null && showsDocument(page));
  if (!shown) return null;
  return (
    <div className="mx-2 mb-2 flex shrink-0 items-center gap-2 rounded-lg bg-accent-wash py-0.5 pr-0.5 pl-3 wide:mx-3">
      <p className="grow">Your own instance is set aside.</p>
      <Button look="quiet" icon={Undo2} className="text-accent" onClick={returnToOwnWork}>
        Back to it
      </Button>
      <Button look="quiet" icon={X} label="Stay here" onClick={() => app.setState({ setAside: null })} />
    </div>
  );
}
