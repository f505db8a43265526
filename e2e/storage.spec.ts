import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { button, cell, choose, expectAccessible, open, ratio, test, type } from './app';
import { keptLinks } from './kept';

const keptValues = async (page: Page) =>
  (await keptLinks(page)).flatMap((link) => /values=([^&]*)/.exec(link)?.[1] ?? []).sort();

test('work is kept; someone’s link and a second tab never overwrite it', async ({ page, context }) => {
  await open(page, '#values=1,2;3,4');
  await type(page, 0, 0, '5');
  await type(page, 0, 1, '6');
  await expect.poll(() => keptValues(page)).toEqual(['5,6;3,4']);

  const second = await context.newPage();
  await open(second);
  await expect(cell(second, 0, 1)).toHaveText('6');
  await type(second, 1, 1, '7');
  await second.evaluate(() => (location.hash = '#values=9,9'));
  await expect(cell(second, 0, 0)).toHaveText('9');
  await type(second, 0, 0, '8');
  await expect.poll(() => keptValues(second)).toEqual(['5,6;3,4', '5,6;3,7', '8,9']);

  await page.bringToFront();
  await expect(page).toHaveURL(/values=5,6/);
  await page.reload();
  await type(page, 1, 0, '0');
  await expect.poll(() => keptValues(page)).toEqual(['5,6;0,4', '5,6;3,7', '8,9']);
});

test('version 1 storage opens whole; its entries can be named, deleted and brought back', async ({
  page,
}) => {
  const frozen = JSON.parse(readFileSync('src/testing/version1/storage.json', 'utf8'));
  await open(page, '#values=1');
  await page.evaluate((entries) => Object.assign(localStorage, entries) && null, frozen);
  await page.goto('about:blank');
  await open(page);
  await expect(cell(page, 0, -1)).toHaveText('Zoë');
  await expect(button(page, 'By hand')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  await choose(page, 'Menu', 'Recent instances');
  const entries = page.getByRole('dialog').getByRole('listitem');
  await expect(entries.nth(1).getByRole('textbox')).toHaveValue('Homework 3');
  await entries.first().getByRole('textbox').fill('Estate');
  await entries.first().getByRole('button', { name: 'Delete' }).click();
  await expect.poll(() => keptValues(page)).toEqual(['8,5,1/2;4,6,0.5']);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(['maximin-lab:1:preferences']);
  await button(page, 'Bring back').click();
  await entries.nth(1).getByRole('button', { name: 'Open' }).click();
  await expect(cell(page, 0, 2)).toHaveText('1/2');
  await choose(page, 'Menu', 'Recent instances');
  await expect(entries.first().getByRole('textbox')).toHaveValue('Estate');
});

test('undo across opening other work overwrites neither', async ({ page }) => {
  await open(page, '#values=1,2');
  await type(page, 0, 0, '5');
  await page.evaluate(() => (location.hash = '#values=9,9'));
  await expect(cell(page, 0, 1)).toHaveText('9');
  await type(page, 0, 0, '8');
  await expect.poll(() => keptValues(page)).toEqual(['5,2', '8,9']);
  await choose(page, 'Menu', 'Recent instances');
  await button(page, 'Open').last().click();
  await expect(cell(page, 0, 0)).toHaveText('5');
  await button(page, 'Undo').click();
  await type(page, 0, 1, '7');
  await expect.poll(() => keptValues(page)).toEqual(['5,2', '8,7']);
});

test('a dialog that fails to load leaves the others working', async ({ page }) => {
  await open(page);
  await page.route('**/GenerateDialog-*.js', (route) => route.abort());
  await button(page, 'Generate').click();
  await expect(page.getByText('That did not work')).toBeVisible();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
});

const FAULTS = {
  full: () => {
    Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  },
  blocked: () => {
    for (const area of ['localStorage', 'sessionStorage', 'indexedDB']) {
      Object.defineProperty(window, area, {
        get() {
          throw new DOMException('blocked', 'SecurityError');
        },
      });
    }
  },
};

for (const [fault, cause] of Object.entries(FAULTS)) {
  test(`${fault} storage is reported, and breaks nothing`, async ({ page }) => {
    await page.addInitScript(cause);
    await open(page);
    await type(page, 2, 0, '13');
    await expect(page.getByText('storage is full or blocked')).toBeVisible();
    await expect(button(page, 'GMMS holds')).toBeVisible();
    await choose(page, 'Menu', 'Recent instances');
    await expect(page.getByRole('dialog')).toContainText('will go when the page does');
  });
}

test('IndexedDB that never answers neither holds the app back nor loses an edit', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => Object.setPrototypeOf(new EventTarget(), IDBOpenDBRequest.prototype);
  });
  await open(page, '#values=1,2');
  await type(page, 0, 0, '5');
  await page.goto('about:blank');
  await open(page);
  await expect(cell(page, 0, 0)).toHaveText('5');
  await expect(page.getByText('storage is not answering')).toBeVisible();
});

test('a reload brings back an edit that the address does not show yet', async ({ page }) => {
  await open(page, '#values=1,2');
  await expect(page).toHaveURL(/step=0/);
  // Writes to the address are rationed by the clock, so putting it back holds the next one up.
  await page.evaluate(() => {
    const now = Date.now.bind(Date);
    Date.now = () => now() - 3_600_000;
  });
  await type(page, 0, 0, '5');
  await expect(page).toHaveURL(/values=1,2/);
  await page.reload();
  await expect(cell(page, 0, 0)).toHaveText('5');
});

test('all work goes to another browser as one file; naming asks for persistent storage', async ({
  page,
  browser,
}) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => true));
  await open(page, '#values=1,2');
  await type(page, 0, 0, '5');
  await choose(page, 'Menu', 'Recent instances');
  await page.getByRole('dialog').getByRole('textbox').fill('Estate');
  await expect(page.getByRole('dialog')).toContainText('Safari does after seven days');
  const download = page.waitForEvent('download');
  await button(page, 'Save all work').click();
  await expect(page.getByRole('dialog')).toContainText('has agreed to keep your work');
  await expectAccessible(page);

  const other = await (await browser.newContext()).newPage();
  await other.goto(page.url().split('#')[0]);
  await choose(other, 'Menu', 'Recent instances');
  const chooser = other.locator('dialog input[type=file]');
  await chooser.setInputFiles('src/testing/version1/saved.json');
  await expect(other.getByRole('dialog')).toContainText('Nothing was restored from “saved.json”');
  await chooser.setInputFiles(await (await download).path());
  await expect(other.getByRole('dialog')).toContainText('Restored 1 instance.');
  await expect(other.getByRole('dialog').getByRole('textbox')).toHaveValue('Estate');
  await button(other, 'Open').click();
  await expect(cell(other, 0, 0)).toHaveText('5');
  await other.context().close();
});

test('corrupt storage breaks nothing', async ({ page }) => {
  await page.addInitScript(() => {
    localStorage['maximin-lab:1:preferences'] = '{"theme": 7, "speed": "fast"';
    localStorage['maximin-lab:1:recent:a'] = '[1, 2]';
    localStorage['maximin-lab:1:recent:b'] =
      '{"name": "", "summary": "Torn", "savedAt": 1e99, "link": "#v=1&z=oops"}';
  });
  await open(page);
  await expect(ratio(page)).toContainText('12/13');
  await choose(page, 'Menu', 'Recent instances');
  await button(page, 'Open').click();
  await expect(page.getByText('That entry is damaged')).toBeVisible();
});

test('an error in a view leaves the instance recoverable', async ({ page }) => {
  await open(page);
  await type(page, 0, 0, '77');
  await page.route('**/EvidencePanel-*.js', (route) => route.abort());
  await button(page, /^GMMS/).click();
  await expect(page.getByText('This view could not be shown')).toBeVisible();
  await expect(cell(page, 0, 0)).toHaveText('77');
  const download = page.waitForEvent('download');
  await button(page, 'Download the instance').click();
  expect(JSON.parse(readFileSync(await (await download).path(), 'utf8')).values[0][0]).toBe('77');
});
