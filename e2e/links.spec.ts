import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { seededRandom } from '../src/engine';
import { button, cell, evidence, open, randomHash, ratio, reachVerdicts, test, type } from './app';
import { keptLinks } from './kept';

test('Share copies a link that opens the same in a new browser context', async ({ page, browser }) => {
  await open(page);
  await type(page, 0, 8, '2.0');
  await button(page, 'Next swap').click();
  await button(page, 'GMMS fails').click();
  await button(page, 'Share').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/step=11&evidence=gmms$/);
  const other = await (await browser.newContext()).newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(cell(other, 0, 8)).toHaveText('2.0');
  await expect(evidence(other)).toContainText('Chen holds 12');
  await button(other, 'Close the evidence').click();
  await expect(other.getByText('Step 11 of 22')).toBeVisible();
  await other.context().close();
});

test('reload, Back, Forward and a hash edited by hand', async ({ page }) => {
  await open(page, '#values=8,5;4,6');
  await type(page, 0, 0, '9');
  await button(page, 'Next step').click();
  await expect(page).toHaveURL(/values=9,5;4,6&algorithm=efl&ties=turns&step=1$/);
  await page.reload();
  await expect(page.getByText('Step 1 of 4')).toBeVisible();
  await page.goBack();
  await expect(cell(page, 0, 0)).toHaveText('8');
  await page.goForward();
  await expect(cell(page, 0, 0)).toHaveText('9');
  await page.evaluate(() => (location.hash = '#values=1,2,3&agents=Solo'));
  await expect(cell(page, 0, -1)).toHaveText('Solo');
  await page.goBack();
  await expect(cell(page, 0, 0)).toHaveText('9');
});

test('Back drops a half-typed value, rather than writing it into the other instance', async ({ page }) => {
  await open(page, '#values=8,5');
  await type(page, 0, 0, '9');
  await expect(page).toHaveURL(/values=9,5/);
  await page.keyboard.type('123');
  await page.goBack();
  await expect(cell(page, 0, 0)).toHaveText('8');
});

test('a large instance is compressed, and survives a reload', async ({ page }) => {
  await open(page, randomHash(20, 100));
  await type(page, 1, 1, '1/7');
  await expect(page).toHaveURL(/#v=1&z=[\w-]+&algorithm/);
  await expect.poll(() => keptLinks(page)).toEqual([new URL(page.url()).hash]);
  await page.reload();
  await expect(cell(page, 1, 1)).toHaveText('1/7');
});

/** Imports a table as numpy.savetxt writes it. Its link would have about 1.3 million characters. */
async function importTooLarge(page: Page) {
  const random = seededRandom(1);
  const value = () => (1 + 9 * random()).toFixed(9) + `${random().toFixed(9).slice(2)}e+00`;
  const rows = Array.from({ length: 50 }, () => Array.from({ length: 2000 }, value).join(' '));
  await button(page, 'Import').click();
  const buffer = Buffer.from(rows.join('\n'));
  await page
    .locator('dialog input[type=file]')
    .setInputFiles({ name: 'values.txt', mimeType: 'text/plain', buffer });
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page).toHaveURL(/#v=1&view=explore$/);
}

test('work too large for an address survives a reload and Back, and Share offers its file', async ({
  page,
  context,
}) => {
  await open(page, '#values=8,5');
  await importTooLarge(page);
  await type(page, 0, 0, '77');
  await expect
    .poll(() => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true }))))
    .toBe(false);

  // The reload must bring back this tab's work, and not the most recent.
  const other = await context.newPage();
  await open(other, '#values=1,2');
  await type(other, 0, 0, '3');
  await other.close();
  await page.reload();
  await expect(cell(page, 0, 0)).toHaveText('77');
  await page.goBack();
  await expect(cell(page, 0, 0)).toHaveText('8');
  await page.goForward();
  await expect(cell(page, 0, 0)).toHaveText('77');

  await page.evaluate(() => navigator.clipboard.writeText('untouched'));
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  const download = page.waitForEvent('download');
  await button(page, 'Download the file').click();
  const { values } = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect([values.length, values[0].length, values[0][0]]).toEqual([50, 2000, '77']);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('untouched');
  expect(await keptLinks(page)).toHaveLength(2);
});

test('if such work cannot be kept, the app says so, asks before leaving, and shows no other in its place', async ({
  page,
}) => {
  await open(page, '#values=8,5');
  await page.evaluate(() => {
    Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await importTooLarge(page);
  await expect(page.getByText('It will be lost with this page')).toBeVisible();
  const asked: string[] = [];
  page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.accept());
  await page.reload();
  expect(asked).toEqual(['beforeunload']);
  await expect(page.getByRole('alert')).toContainText('storage no longer has it');
  await expect(page.getByRole('alert')).toContainText('If you have it in a file');
});

test('a damaged link says what is wrong and shows no instance; the work behind it is kept', async ({
  page,
}) => {
  await page.goto('./#v=1&values=8,5;4,six');
  await expect(page.getByRole('alert')).toContainText(
    'row 2 (“Agent 2”), column 2 (“g2”): “six” is not a number',
  );
  await expect(page.getByRole('grid')).toHaveCount(0);
  await expect(page).toHaveURL(/six$/);
  await button(page, 'Leave the link and open Explore').click();
  await reachVerdicts(page);
  await expect(ratio(page)).toContainText('12/13');
  await type(page, 0, 0, '77');
  await expect(page).toHaveURL(/values=77/);
  await page.evaluate(() => (location.hash = '#v=1&z=eJwrS8wpTS22'));
  await expect(page.getByRole('alert')).toContainText('cut short or altered');
  await page.goBack();
  await expect(cell(page, 0, 0)).toHaveText('77');
});

test('the tab’s title says what is in it, and the page names a picture for chats', async ({ page }) => {
  await page.goto('./');
  await expect(page).toHaveTitle(/^Maximin Lab: fair division/);
  const picture = await page.locator('meta[property="og:image"]').getAttribute('content');
  expect((await page.request.get(String(picture))).headers()['content-type']).toBe('image/jpeg');
  await reachVerdicts(page);
  await button(page, /^GMMS fails/).click();
  await expect(page).toHaveTitle('GMMS evidence · Piano, Sofa and 7 more · 4 agents × 9 goods · Maximin Lab');
  await button(page, 'Compare').click();
  await expect(page).toHaveTitle(/^Compare · Piano/);
  await button(page, 'Experiment').click();
  await expect(page).toHaveTitle('Experiment · Maximin Lab');
  await page.goto('./#view=practice&exercise=share&seed=7');
  await expect(page).toHaveTitle(/^\w.*, no\. 7 · Practice · Maximin Lab$/);
});
