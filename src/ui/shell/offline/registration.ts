import { createStore } from 'zustand/vanilla';
import { app } from '../../../state/app';
import { notify } from '../../../state/notices';

const CHECK_EVERY_MS = 60 * 60 * 1000;

/** Whether this browser holds a whole copy of the app. */
export const offlineCopy = createStore<'none' | 'saving' | 'ready'>(() => 'none');

/** Has the browser keep the app for use with no network, and offers each new version. */
export async function keepOffline(servedBy?: ServiceWorker | null): Promise<void> {
  try {
    const registration = await navigator.serviceWorker.register('./service-worker.js');
    // Another tab may have switched versions since this one loaded.
    if (servedBy && servedBy !== registration.active) offer(registration);
    follow(registration);
  } catch {
    // Plain http, private windows and full disks refuse. The app still works, and its Offline dialog says so.
  }
}

function follow(registration: ServiceWorkerRegistration): void {
  const watch = (worker: ServiceWorker | null): void => {
    const isUpdate = registration.active !== null && registration.active !== worker;
    const onState = (): void => {
      const failed = !worker || worker.state === 'redundant';
      offlineCopy.setState(registration.active ? 'ready' : failed ? 'none' : 'saving');
      if (isUpdate && worker?.state === 'installed') offer(registration);
    };
    worker?.addEventListener('statechange', onState);
    onState();
  };
  watch(registration.installing ?? registration.waiting);
  registration.addEventListener('updatefound', () => watch(registration.installing));

  // A tab may stay open all term. With no network the check fails, and the next one will do.
  const check = (): void => void (document.hidden || registration.update().catch(() => {}));
  setInterval(check, CHECK_EVERY_MS);
  addEventListener('online', check);
}

function offer(registration: ServiceWorkerRegistration): void {
  if (app.getState().layout === 'present') {
    // Not in front of the class.
    const unsubscribe = app.subscribe(() => {
      unsubscribe();
      offer(registration);
    });
    return;
  }
  notify({
    kind: 'news',
    text: 'A new version is ready. Reloading keeps your instance.',
    action: { label: 'Reload', run: () => switchVersion(registration) },
  });
}

/** Only the tab that asks is reloaded. If another has asked already, nothing is waiting. */
function switchVersion({ waiting }: ServiceWorkerRegistration): void {
  if (!waiting) return location.reload();
  waiting.addEventListener('statechange', () => waiting.state !== 'activating' && location.reload());
  waiting.postMessage('activate');
}
