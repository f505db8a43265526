import { useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { showsDocument } from '../../formats/link/link';
import { app, mainWorkspace } from '../../state/app';
import { ErrorBoundary } from '../kit/ErrorBoundary';
import { keepFocus } from '../kit/focus';
import { isTaken } from '../kit/keys';
import { lazy } from '../kit/lazy';
import { PAGE_VIEWS } from '../pages';
import { DamagedLink } from '../panels/DamagedLink';
import { announceVerdicts } from './announce-verdicts';
import { showShortcuts } from './commands';
import { Header } from './Header';
import { useImportEntrances } from './import/entrances';
import { Notices } from './Notices';
import { Overlays } from './Overlays';
import { OwnWorkBar } from './OwnWorkBar';
import { useTabTitle } from './useTabTitle';
import { useUndoKeys } from './useUndoKeys';

const EmbedView = lazy(() => import('./embed/EmbedView'));
const PresentView = lazy(() => import('./present/PresentView'));

export function App(): ReactElement {
  const { page, layout, damagedLink } = useStore(app);
  const { Component } = PAGE_VIEWS[page];

  useImportEntrances();
  useUndoKeys(showsDocument(page) ? mainWorkspace : null);
  useTabTitle();
  useEffect(keepFocus, []);
  useEffect(announceVerdicts, []);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === '?' && !isTaken(event)) showShortcuts();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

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
