import { expect, type Page } from '@playwright/test';
import { button, cell, choose, ratio, reachVerdicts } from './app';
import { expectVersion, FOLDER, offer, PAGE, publish, release, test, visit, withFirstWorker } from './host';

test.use({ serviceWorkers: 'allow' });

const status = (page: Page) => page.getByRole('dialog').getByRole('status');
const clearCaches = (page: Page) =>
  page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));

/** Checks for a new version, and gives the state in which its install ends. */
const update = (page: Page) =>
  page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((ended) => installing?.addEventListener('statechange', ended));
    return installing?.state;
  });

function withOldPage(version: number): Map<string, Buffer> {
  return release(version).set(PAGE, release(version - 1).get(PAGE) as Buffer);
}

test('a version is refused while the host has its old page or half a script', async ({ page, host }) => {
  await visit(page, host.address);
  host.files = withOldPage(2);
  expect(await update(page)).toBe('redundant');
  host.files = release(2);
  const [path, script] = [...host.files].find(([name]) => name.includes('LessonsPage')) ?? [];
  host.files.set(String(path), (script as Buffer).subarray(0, 1000));
  expect(await update(page)).toBe('redundant');
  await expect(offer(page)).toBeHidden();

  await publish(page, host, 2);
  await button(page, 'Reload').click();
  await expectVersion(page, 2);
  await expect(ratio(page)).toContainText('12/13');
});

test('a tab that the first release’s worker left blank comes back by itself', async ({ page, host }) => {
  host.files = withFirstWorker(release(1));
  await visit(page, host.address);
  host.files = withFirstWorker(withOldPage(2));
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect(offer(page)).toBeVisible();
  // The first release's page has no script that tries again.
  await page
    .context()
    .addInitScript(() => addEventListener('error', (event) => event.stopImmediatePropagation(), true));
  await button(page, 'Reload').click();
  await expect(page.locator('#root')).toBeEmpty();
  await page.goto('about:blank');
  await page.goto(`${host.address}?week=2#values=77,1`);
  await expect(page.locator('#root')).toBeEmpty();

  host.files = release(3);
  // The browser does this itself after each visit, when it sees fit.
  await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
  await expectVersion(page, 3);
  await expect(cell(page, 0, 0)).toHaveText('77');
  expect(new URL(page.url()).search).toBe('?week=2');
});

test('that repair reloads no tab that is working', async ({ page, host }) => {
  host.files = withFirstWorker(release(1));
  await visit(page, host.address);
  host.files = withFirstWorker(withOldPage(2));
  expect(await update(page)).toBe('installed');
  await page.evaluate(async () => {
    for (const name of await caches.keys()) {
      const cache = await caches.open(name);
      for (const file of await cache.keys()) if (/index-.*\.1\.js$/.test(file.url)) await cache.delete(file);
    }
  });
  host.files = release(3);
  await page.evaluate(async () => {
    const changed = new Promise((done) => navigator.serviceWorker.addEventListener('controllerchange', done));
    await (await navigator.serviceWorker.ready).update();
    await changed;
  });
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  await button(page, 'Share').click();
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  await expectVersion(page, 1);
});

test('a cached page whose script was damaged is not served', async ({ page, host }) => {
  await visit(page, host.address);
  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    await cache.put(document.querySelector<HTMLScriptElement>('script[src]')?.src ?? '', new Response(''));
  });
  host.files = release(2);
  await page.reload();
  await expectVersion(page, 2);
  await expect(ratio(page)).toContainText('12/13');
});

for (const [version, what] of [
  [1, 'the same'],
  [2, 'a later'],
] as const) {
  test(`“Use offline” owns up to cleared caches, and mends them from ${what} version`, async ({
    page,
    host,
  }) => {
    await visit(page, host.address);
    await choose(page, 'Menu', 'Use offline');
    await expect(status(page)).toContainText('Ready.');
    await button(page, 'Close').click();
    await clearCaches(page);
    host.up = false;
    await choose(page, 'Menu', 'Use offline');
    await expect(status(page)).toContainText('Not ready.');

    host.up = true;
    await publish(page, host, version);
    await expect(status(page)).toContainText('Ready.');
    host.up = false;
    await page.reload();
    await expectVersion(page, version);
    await expect(ratio(page)).toContainText('12/13');
  });
}

test('a page whose script is missing says so, and tries again', async ({ page, host }) => {
  await page.clock.install();
  host.files = withOldPage(2);
  await page.goto(host.address);
  await expect(page.getByText('could not be loaded')).toBeVisible();
  host.files = release(2);
  await page.clock.fastForward(15_000);
  await reachVerdicts(page);
  await expect(ratio(page)).toContainText('12/13');
});

test('the app works where the host serves its folder with no slash, and even insists on it', async ({
  page,
  host,
}) => {
  const bare = FOLDER.slice(0, -1);
  host.redirects.set(FOLDER, bare).set(PAGE, bare);
  await page.goto(`${host.address.slice(0, -1)}?week=2#values=77,1`);
  await expect(cell(page, 0, 0)).toHaveText('77');
  await expect(page.locator('body')).toHaveCSS('font-family', /Inter/);
  expect(page.url()).toContain(`${host.address}?week=2#`);
  await choose(page, 'Menu', 'Use offline');
  await expect(status(page)).toContainText('Ready.');
  host.up = false;
  await page.reload();
  await expect(cell(page, 0, 0)).toHaveText('77');
});
