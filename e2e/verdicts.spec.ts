import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { button, cell, evidence, heading, open, randomHash, ratio, test, type } from './app';

/** No search settles every share of thirty agents with twelve-digit values. */
const HARD = randomHash(30, 150, 1e12);

test('the opening verdicts, and the evidence against GMMS', async ({ page }) => {
  await page.goto('./');
  await expect(button(page, 'Watch them divide')).toBeEnabled();
  for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
  await expect(button(page, 'Watch them divide')).toBeFocused();
  await button(page, 'Skip to the verdicts').press('Enter');
  await expect(heading(page, 'Fairness')).toBeFocused();
  for (const name of ['PROP', 'EF1', 'EFL', 'EFX', 'EFX0', 'MMS', 'PMMS'])
    await expect(button(page, `${name} holds`)).toBeVisible();
  await button(page, 'GMMS fails').click();
  await expect(evidence(page)).toContainText(
    'Chen holds 12. Pooling with Ada and Ben, Chen could split those goods into 3 piles worth at least 13 each.',
  );
  await expect(
    page.getByRole('img', {
      name: /As allocated\. Chen 12: .* Ada 16: .* Ben 12: .*better split\. Pile 1 13: /,
    }),
  ).toBeVisible();
  await expect(evidence(page).getByRole('row', { name: /Chen/ })).toHaveText('Chen121113');
  await button(page, 'Groups of 4: share 11').click();
  await expect(evidence(page)).toContainText('4 piles worth at least 11 each, and no group of 4 gives more');
  await button(page, 'Dev').click();
  await expect(evidence(page).getByRole('status')).toContainText('Dev holds 11.');
  await expect(page).toHaveURL(/evidence=gmms&agent=4/);
  await evidence(page).getByLabel('Seen by').press('Escape');
  await expect(button(page, 'GMMS fails')).toBeFocused();
  await page.keyboard.press('Enter');
  await button(page, 'Try this split').press('Enter');
  await expect(heading(page, 'Envy graph')).toBeFocused();
});

test('slow work shows progress, stops, and keeps going', async ({ page }) => {
  await open(page, HARD);
  await expect(button(page, 'EF1 holds')).toBeVisible();
  await expect(page.getByText(/of 90 shares exact/)).toBeVisible();
  await button(page, 'Stop').click();
  await expect(page.getByText('Paused.')).toBeVisible();
  await button(page, 'Keep going').click();
  await expect(button(page, 'Stop')).toBeVisible();
  await expect.poll(() => page.workers().length).toBeGreaterThan(1);
});

test('an edit cancels the old job, whose answers never show', async ({ page }) => {
  await open(page, `${HARD}&algorithm=gmms`);
  await expect(button(page, 'Stop')).toBeVisible();
  await cell(page, 0, 0).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await expect(button(page, 'EF holds')).toBeVisible();
  await expect(page.getByRole('button', { name: /^(Stop|Keep going)$/ })).toHaveCount(0);
  await expect(
    page.getByRole('group', { name: 'Scale of fairness' }).getByRole('button', { name: /holds/ }),
  ).toHaveCount(10);
});

test('verdicts are blank, not stale, while the worker has yet to answer', async ({ page }) => {
  // The page would otherwise solve so small an instance itself.
  await page.route('**/solve-on-page-*.js', (route) => route.abort());
  await open(page);
  await expect(button(page, 'PO fails')).toBeVisible();
  for (const worker of page.workers()) await worker.evaluate(() => void (self.postMessage = () => {}));
  await type(page, 2, 0, '13');
  await expect(button(page, 'GMMS checking')).toBeVisible();
  await expect(ratio(page)).not.toContainText('12/13');
});

test('a crashed worker is replaced, with a message', async ({ page }) => {
  await open(page, HARD);
  await expect(button(page, 'Stop')).toBeVisible();
  await page.workers()[0].evaluate(() => reportError(new Error('crash')));
  await expect(page.getByText('A worker crashed.')).toBeVisible();
  await page.evaluate(() => (location.hash = '#values=3,3,2,2,2;3,3,2,2,2&owners=1,2,1,2,2'));
  await expect(ratio(page)).toContainText('5/6');
});

test('so is one that crashes while idle', async ({ page }) => {
  await open(page);
  await expect(button(page, 'PO fails')).toBeVisible();
  await page.workers()[0].evaluate(() => reportError(new Error('crash')));
  await expect(page.getByText('A worker crashed.')).toBeVisible();
  await type(page, 2, 0, '13');
  await expect(button(page, 'GMMS holds')).toBeVisible();
});

test('the first screen needs at most 185 kB of gzipped JavaScript, and no other origin', async ({
  page,
  context,
  baseURL,
}) => {
  const requested = new Set<string>();
  context.on('request', (request) => requested.add(request.url()));
  await open(page);
  await expect(button(page, 'PO fails')).toBeVisible();
  expect([...requested].filter((url) => !url.startsWith(baseURL))).toEqual([]);
  const scripts = [...new Set([...requested, ...page.workers().map((worker) => worker.url())])].filter(
    (url) => url.endsWith('.js'),
  );
  const sizes = await Promise.all(
    scripts.map(async (url) => gzipSync(await (await context.request.get(url)).body()).length),
  );
  const total = sizes.reduce((sum, size) => sum + size);
  test.info().annotations.push({ type: 'bytes', description: `${total}` });
  expect(total).toBeLessThanOrEqual(185_000);
  expect(await page.locator('main > div').evaluate((main) => main.scrollHeight - main.clientHeight)).toBe(0);
});
