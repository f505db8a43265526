import { app, mainWorkspace } from '../../../state/app';

const SETTLE_MS = 1500;

/** Starts saving the app once the first screen has loaded and run, so that it never competes with it. */
export function keepOfflineLater(): void {
  // An embedded view stores nothing, even when its link is too damaged to say that it is one.
  if (import.meta.env.MODE !== 'production' || window !== parent) return;
  const servedBy = navigator.serviceWorker?.controller;
  const timer = setInterval(() => {
    const { fresh, status } = mainWorkspace.results.getState();
    if (app.getState().layout === 'embed' || (!fresh && status === 'running')) return;
    clearInterval(timer);
    import('./registration').then(({ keepOffline }) => keepOffline(servedBy)).catch(() => {});
  }, SETTLE_MS);
}
