// Stores each version of the app in a cache of its own. A tab that still runs an older version goes on loading that
// version's parts, so one tab's update never breaks another's work. Any app on the origin can change the caches, so a
// file is verified both when it is stored and when it is served.
import { isGenuine, PAGE, partsOf, type BuildFile } from './offline-files';

declare const self: ServiceWorkerGlobalScope & { readonly __WB_MANIFEST: readonly BuildFile[] };

const FILES = self.__WB_MANIFEST;
const { scope } = self.registration;
/** One host may serve several copies of the app, and other apps too. */
const FAMILY = `maximin-lab ${scope} `;
/** The page names the other files by their hashes, so the revisions tell versions apart. */
const CACHE = FAMILY + FILES.map(({ revision }) => revision ?? '').join('');

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(takeOver()));
self.addEventListener('message', (event) => {
  const post = (whole: boolean): void => event.ports[0].postMessage(whole);
  const reply = (whole: Promise<boolean>): void => event.waitUntil(whole.then(post, () => post(false)));
  if (event.data === 'activate') event.waitUntil(self.skipWaiting());
  if (event.data === 'check') reply(isWhole());
  if (event.data === 'mend') reply(storeFiles().then(isWhole));
});
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const url = request.url.startsWith(scope) && pathOf(request.url);
  if (request.method !== 'GET' || !url) return;
  if (!url.startsWith('assets/') && !FILES.some((file) => file.url === url)) return;
  const cached = (url === PAGE ? storedPage() : stored(url)).catch(() => undefined);
  event.respondWith(cached.then((found) => found ?? fetch(request)));
});

function pathOf(address: string): string {
  return address.split(/[?#]/)[0].slice(scope.length) || PAGE;
}

async function install(): Promise<void> {
  await storeFiles();
  // A blank tab cannot accept an update.
  if ((await brokenCaches()).length > 0) await self.skipWaiting();
}

/** All of them or it fails, and is tried again later. The page goes last, so that it is never stored without its parts. */
async function storeFiles(): Promise<void> {
  const page = await obtain(PAGE);
  const cache = await caches.open(CACHE);
  await Promise.all(FILES.map(async ({ url }) => url !== PAGE && cache.put(scope + url, await obtain(url))));
  await cache.put(scope + PAGE, page);
}

async function obtain(url: string): Promise<Response> {
  const cached = await (url.startsWith('assets/') ? stored(url) : storedIn(CACHE, url));
  if (cached) return cached;
  // The second address is one that no cache on the way has seen.
  for (const address of [url, `${url}?fresh=${Date.now()}`]) {
    const response = await fetch(address, { cache: url.startsWith('assets/') ? 'default' : 'no-cache' });
    // Some hosts redirect index.html, and a navigation refuses a redirected response; a copy is not one.
    if (await isGenuine(FILES, url, response)) return new Response(response.body, response);
  }
  throw new Error(`the host's ${url} is not this version's`);
}

async function isWhole(): Promise<boolean> {
  return (await Promise.all(FILES.map(({ url }) => storedIn(CACHE, url)))).every(Boolean);
}

async function takeOver(): Promise<void> {
  const broken = await brokenCaches();
  await Promise.all(
    broken.map(async (name) => (await caches.open(name)).delete(scope + PAGE, { ignoreVary: true })),
  );
  // A lone tab is the one that asked for this version, and is about to reload. After a repair, none has asked.
  if (broken.length === 0 && (await self.clients.matchAll()).length <= 1) {
    const names = await family();
    await Promise.all(names.slice(0, Math.max(names.indexOf(CACHE), 0)).map((name) => caches.delete(name)));
  }
  await self.clients.claim();
  if (broken.length > 0) await reloadBlankTabs();
}

/** A tab in which the app has started has workers. They do not say whose they are, so then no tab is touched. */
async function reloadBlankTabs(): Promise<void> {
  const clients = await self.clients.matchAll({ type: 'all', includeUncontrolled: true });
  if (clients.some(({ type, url }) => type === 'worker' && url.startsWith(`${scope}assets/`))) return;
  for (const tab of await self.clients.matchAll({ type: 'window' })) {
    if (pathOf(tab.url) !== PAGE) continue;
    // Going to the same address would only scroll to its hash. The page takes this mark off again.
    const address = new URL(tab.url);
    address.searchParams.append('repaired', '');
    // Not awaited: the load waits for this worker to be active.
    tab.navigate(address).catch(() => {});
  }
}

/** The first release's worker verified nothing, and may have stored a page that cannot start. */
async function brokenCaches(): Promise<string[]> {
  const broken: string[] = [];
  for (const name of await family()) {
    const page = await matchIn(name, PAGE);
    if (page && !(await canStart(page, (part) => servedFrom(name, part)))) broken.push(name);
  }
  return broken;
}

/** What that worker serves, if it is genuine: its own copy, or else the first in any cache. */
async function servedFrom(cacheName: string, url: string): Promise<Response | undefined> {
  const found = (await matchIn(cacheName, url)) ?? (await caches.match(scope + url, { ignoreVary: true }));
  return found && (await isGenuine(FILES, url, found)) ? found : undefined;
}

/** This version's page, or else another's, but only with all its parts. */
async function storedPage(): Promise<Response | undefined> {
  for (const name of await ownFirst()) {
    const page = await matchIn(name, PAGE);
    if (page && (await canStart(page, stored))) return page;
  }
  return undefined;
}

async function canStart(
  page: Response,
  find: (url: string) => Promise<Response | undefined>,
): Promise<boolean> {
  const parts = await partsOf(page);
  return parts.length > 0 && (await Promise.all(parts.map(find))).every(Boolean);
}

async function stored(url: string): Promise<Response | undefined> {
  for (const name of await ownFirst()) {
    const found = await storedIn(name, url);
    if (found) return found;
  }
  return undefined;
}

async function storedIn(cacheName: string, url: string): Promise<Response | undefined> {
  const found = await matchIn(cacheName, url);
  return found && (await isGenuine(FILES, url, found)) ? found : undefined;
}

function matchIn(cacheName: string, url: string): Promise<Response | undefined> {
  return caches.match(scope + url, { cacheName, ignoreVary: true });
}

/** Oldest first. */
async function family(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(FAMILY));
}

async function ownFirst(): Promise<Set<string>> {
  return new Set([CACHE, ...(await family()).reverse()]);
}
