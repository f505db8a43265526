// Keeps each version of the app in a cache of its own. A tab that still runs an older version goes on loading that
// version's parts, so one tab's update never breaks another's work.

declare const self: ServiceWorkerGlobalScope & {
  /** The build's files. Those with a hash in their name have no revision. */
  readonly __WB_MANIFEST: readonly { readonly url: string; readonly revision: string | null }[];
};

const FILES = self.__WB_MANIFEST;
const { scope } = self.registration;
const PAGE = `${scope}index.html`;
/** One host may serve several copies of the app, and other apps too. */
const FAMILY = `maximin-lab ${scope} `;
/** The page names the other files by their hashes, so the revisions tell versions apart. */
const CACHE = FAMILY + FILES.map(({ revision }) => revision ?? '').join('');

self.addEventListener('install', (event) => event.waitUntil(storeFiles()));
self.addEventListener('activate', (event) => event.waitUntil(takeOver()));
self.addEventListener('message', (event) => {
  if (event.data === 'activate') event.waitUntil(self.skipWaiting());
});
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const address = request.url.split(/[?#]/)[0];
  const isOurs =
    address === scope ||
    address.startsWith(`${scope}assets/`) ||
    FILES.some(({ url }) => scope + url === address);
  if (request.method === 'GET' && isOurs)
    event.respondWith(stored(address === scope ? PAGE : address).then((found) => found ?? fetch(request)));
});

/** All of them or the install fails, and the browser tries again on the next visit. */
async function storeFiles(): Promise<void> {
  const cache = await caches.open(CACHE);
  await Promise.all(
    FILES.map(async ({ url, revision }) => {
      const response = revision
        ? await fetch(url, { cache: 'no-cache' })
        : ((await caches.match(url)) ?? (await fetch(url)));
      if (!response.ok) throw new Error(`${url} could not be loaded`);
      // Some hosts redirect index.html, and a navigation refuses a redirected response; a copy is not one.
      await cache.put(url, new Response(response.body, response));
    }),
  );
}

async function takeOver(): Promise<void> {
  // A lone tab is the one that asked for this version, and is about to reload.
  if ((await self.clients.matchAll()).length <= 1) {
    const names = (await caches.keys()).filter((name) => name.startsWith(FAMILY));
    await Promise.all(names.slice(0, names.indexOf(CACHE)).map((name) => caches.delete(name)));
  }
  await self.clients.claim();
}

async function stored(address: string): Promise<Response | undefined> {
  const own = await caches.match(address, { cacheName: CACHE, ignoreVary: true });
  return own ?? caches.match(address, { ignoreVary: true });
}

export type {};
