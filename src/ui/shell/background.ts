// What the page fetches only after the first screen has loaded and run, so as not to compete with it.
import { app, mainWorkspace } from '../../state/app';
import { loadTransitions } from '../kit/transition';

const SETTLE_MS = 1500;

/** Loads d3 once the first verdicts have settled, unless a moving picture has asked for it sooner. */
export function loadTransitionsLater(): void {
  const unsubscribe = mainWorkspace.results.subscribe(({ status }) => {
    if (status === 'running') return;
    unsubscribe();
    setTimeout(() => void loadTransitions(), SETTLE_MS);
  });
}

export function saveOfflineLater(): void {
  // An embedded view stores nothing, even when its link is too damaged to say that it is one.
  if (import.meta.env.MODE !== 'production' || window !== parent) return;
  const servedBy = navigator.serviceWorker?.controller;
  const timer = setInterval(() => {
    const { fresh, status } = mainWorkspace.results.getState();
    if (app.getState().layout === 'embed' || (!fresh && status === 'running')) return;
    clearInterval(timer);
    import('./offline/registration').then(({ saveOffline }) => saveOffline(servedBy)).catch(() => {});
  }, SETTLE_MS);
}
