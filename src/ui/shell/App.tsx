import { useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { app } from '../../state/app';
import { ErrorBoundary } from '../kit/ErrorBoundary';
import { recoverFocus } from '../kit/focus';
import { onKeyDown } from '../kit/keys';
import { lazy } from '../kit/lazy';
import { PAGE_VIEWS } from '../pages';
import { DamagedLink } from '../panels/DamagedLink';
import { announceVerdicts } from './announce-verdicts';
import { Header } from './Header';
import { useImportEntrances } from './import/entrances';
import { Notices, Overlays } from './Overlays';
import { OwnWorkBar } from './OwnWorkBar';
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
