import { expect, test as unguarded, type Page } from '@playwright/test';
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { button, cell, choose, evidence, expectAccessible, open, ratio, reachVerdicts, type } from './app';
import { expectVersion, FOLDER, offer, publish, test, visit } from './host';

const WORKBOOK = readdirSync('src/testing', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.xlsx'))
  .sort()[0];

test.use({ serviceWorkers: 'allow' });

/** Uses both kinds of worker, the font, and the parts that load late. */
async function useEverything(page: Page) {
  await reachVerdicts(page);
  await expect(ratio(page)).toContainText('12/13');
  expect(await page.evaluate(async () => (await document.fonts.load('1em "Inter Variable"')).length)).toBe(1);
  await page.locator('[data-notion=gmms]').click();
  await expect(evidence(page)).toContainText('Chen holds 12');
  await button(page, 'Close the evidence').click();
  await button(page, 'Share').click();
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  await button(page, 'Close').click();
  await button(page, 'Import').click();
  await page.locator('dialog input[type=file]').setInputFiles(`src/testing/${WORKBOOK}`);
  await expect(page.getByRole('dialog').getByRole('table')).toBeVisible();
  await button(page, 'Close').click();
  const downloading = page.waitForEvent('download');
  await choose(page, 'Export', 'PNG');
  expect((await downloading).suggestedFilename()).toBe('envy-graph-step-0.png');
  await page.evaluate(() => (location.hash = '#view=experiment&instances=2&seed=7'));
  await expect(page.getByRole('status', { name: 'Experiment' })).toContainText('Finished', {
    timeout: 60_000,
  });
  await page.evaluate(() => (location.hash = '#view=practice&exercise=share'));
  await button(page, 'Hint').click();
  await expect(page.getByRole('status', { name: 'Feedback' })).toContainText('The share is');
  await button(page, 'Lessons').click();
  await page.getByRole('link', { name: /MMS is not enough/ }).click();
  await expect(page.getByRole('navigation', { name: 'Stages' })).toContainText('MMS is not enough');
}

const cacheCount = (page: Page) => page.evaluate(async () => (await caches.keys()).length);

test('after one visit everything works with no network', async ({ page, context, host }) => {
  await visit(page, host.address);
  await expect(offer(page)).toBeHidden();
  await page.close();
  host.up = false;
  await context.setOffline(true);
  const later = await context.newPage();
  await later.goto(`${host.address}?from=course`);
  await useEverything(later);
  await choose(later, 'Menu', 'Use offline');
  await expect(later.getByRole('dialog')).toContainText('Ready.');
  await button(later, 'Download the single file').click();
  await expect(later.getByRole('dialog').getByRole('alert')).toContainText('needs the network');
  await expectAccessible(later);
});

test('other pages in the same folder are left alone', async ({ page, host }) => {
  host.files.set(`${FOLDER}syllabus.html`, Buffer.from('<p>Week 1'));
  await visit(page, host.address);
  await page.goto(`${host.address}syllabus.html`);
  await expect(page.locator('body')).toHaveText('Week 1');
});

test('a new version is offered, and only the tab that accepts reloads', async ({ page, context, host }) => {
  await visit(page, host.address);
  const other = await context.newPage();
  await visit(other, host.address);
  await type(page, 0, 0, '77');
  await publish(page, host, 2);
  await expect(offer(page)).toBeVisible();
  await expectVersion(page, 1);

  await button(page, 'Reload').click();
  await expectVersion(page, 2);
  await expect(cell(page, 0, 0)).toContainText('77');

  // The host no longer has the parts that the other tab has yet to load.
  await useEverything(other);
  await expectVersion(other, 1);
  await button(other, 'Reload').click();
  await expectVersion(other, 2);

  await other.close();
  expect(await cacheCount(page)).toBe(2);
  await visit(page, `${host.address}index.html`);
  await publish(page, host, 3);
  await button(page, 'Reload').click();
  await expectVersion(page, 3);
  expect(await cacheCount(page)).toBe(1);
});

test('the offer waits until a presentation has ended', async ({ page, host }) => {
  await visit(page, `${host.address}#values=1,2;2,1&layout=present`);
  await publish(page, host, 2);
  await expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
    .toBe('installed');
  await expect(offer(page)).toBeHidden();
  await button(page, 'Stop presenting').click();
  await expect(offer(page)).toBeVisible();
});

test('the single file downloads from the app, and runs from disk', async ({ page, context, host }, info) => {
  await visit(page, host.address);
  await choose(page, 'Menu', 'Use offline');
  const downloading = page.waitForEvent('download');
  await button(page, 'Download the single file').click();
  const download = await downloading;
  const path = info.outputPath(download.suggestedFilename());
  await download.saveAs(path);
  expect(path).toMatch(/maximin-lab\.html$/);

  host.up = false;
  const fromDisk = await context.newPage();
  const requests: string[] = [];
  fromDisk.on('request', (request) => requests.push(request.url()));
  await fromDisk.goto(pathToFileURL(path).href);
  await useEverything(fromDisk);
  await button(fromDisk, 'Share').click();
  await expect(fromDisk.getByRole('dialog')).toContainText('points to a file on this computer');
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([pathToFileURL(path).href]);
});

test('the policy allows no inline script but the page’s own, and no other origin', async ({ page }) => {
  await open(page);
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toMatch(/^default-src 'none'; script-src 'self' 'sha256-[\w+/=]+';/);
  expect(policy).not.toMatch(/unsafe|http|\*/);
});

// The shared fixture would fail this test for the very breach that it provokes.
unguarded('the browser enforces the policy', async ({ page }) => {
  await open(page);
  const ran = await page.evaluate(async () => {
    const refused = new Promise((seen) => addEventListener('securitypolicyviolation', seen));
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    await refused;
    return 'ran' in window;
  });
  expect(ran).toBe(false);
});
