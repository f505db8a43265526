import { createStore } from 'zustand/vanilla';
import { app } from '../../../state/app';
import { notify } from '../../../state/notices';

const CHECK_EVERY_MS = 60 * 60 * 1000;
const RETRY_MS = 60 * 1000;
/** The first release's worker answers no question, and any worker may be stopped. */
const TIMEOUT_MS = { check: 10_000, mend: 120_000 };

/** Whether this browser holds a whole copy of the app; 'none' if it will not store one at all. */
export const offlineCopy = createStore<'none' | 'checking' | 'saving' | 'ready' | 'incomplete'>(
  () => 'checking',
);

const followed = new WeakSet<ServiceWorkerRegistration>();
let saving: Promise<void> | undefined;
let retry: ReturnType<typeof setTimeout> | undefined;

/** Saves the app in the browser for use with no network, and offers each new version. */
export async function saveOffline(servedBy?: ServiceWorker | null): Promise<void> {
  // A tab may stay open all term. With no network the check fails, and the next one will do.
  const check = (): void => {
    if (document.hidden) return;
    void register()
      .then((registration) => registration?.update().catch(() => {}))
      .then(ensureOfflineCopy);
  };
  setInterval(check, CHECK_EVERY_MS);
  addEventListener('online', check);
  const registration = await register();
  // Another tab may have switched versions since this one loaded.
  if (registration && servedBy && servedBy !== registration.active) offer(registration);
  await ensureOfflineCopy();
}

/** Looks at what the browser really holds, since any app on the origin can clear it, and fetches what is missing. */
export function ensureOfflineCopy(): Promise<void> {
  clearTimeout(retry);
  saving ??= save().then((state) => {
    saving = undefined;
    offlineCopy.setState(state);
    if (state === 'incomplete') retry = setTimeout(() => void ensureOfflineCopy(), RETRY_MS);
  });
  return saving;
}

async function save(): Promise<'none' | 'ready' | 'incomplete'> {
  offlineCopy.setState('checking');
  const registration = await register();
  if (!registration) return 'none';
  if (await ask(registration, 'check')) return 'ready';
  offlineCopy.setState('saving');
  if (await ask(registration, 'mend')) return 'ready';
  // The host may have moved on to a version with other files.
  await registration.update().catch(() => {});
  return (await ask(registration, 'check')) ? 'ready' : 'incomplete';
}

/** Null where the browser refuses, as for plain http, private windows and full disks. The app still works. */
async function register(): Promise<ServiceWorkerRegistration | null> {
  if (import.meta.env.MODE !== 'production') return null;
  try {
    const registration = await navigator.serviceWorker.register('./service-worker.js');
    if (!followed.has(registration)) follow(registration);
    followed.add(registration);
    return registration;
  } catch {
    return null;
  }
}

/** Whether the newest worker, which the next visit will use, has all its files. */
async function ask(registration: ServiceWorkerRegistration, question: 'check' | 'mend'): Promise<boolean> {
  const { installing } = registration;
  if (installing?.state === 'installing') {
    offlineCopy.setState('saving');
    await new Promise((ended) => installing.addEventListener('statechange', ended, { once: true }));
  }
  const worker = registration.waiting ?? registration.active;
  if (!worker) return false;
  return new Promise((answer) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => answer(data === true);
    setTimeout(() => answer(false), TIMEOUT_MS[question]);
    worker.postMessage(question, [port2]);
  });
}

function follow(registration: ServiceWorkerRegistration): void {
  const watch = (worker: ServiceWorker | null): void => {
    const isUpdate = registration.active !== null && registration.active !== worker;
    const onState = (): void => {
      if (isUpdate && worker?.state === 'installed') offer(registration);
    };
    worker?.addEventListener('statechange', onState);
    onState();
  };
  watch(registration.installing ?? registration.waiting);
  registration.addEventListener('updatefound', () => watch(registration.installing));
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
