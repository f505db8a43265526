import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { button, evidence, expectAccessible, heading, open, test } from './app';

const count = (page: Page) => page.getByRole('status', { name: 'Count' });
const notion = (page: Page, key: string) => page.locator(`[data-notion=${key}]`);
const rows = (page: Page) => page.getByRole('region', { name: 'List' }).locator('tbody tr');

test('filters narrow the scale, the list and the export, and outlast a reload', async ({ page }) => {
  await page.goto('./#values=7,6,4,2;9,4,1,2&view=compare');
  await button(page, 'All allocations').click();
  await expect(count(page)).toHaveText('16 allocations');
  await expect(button(page, 'All allocations')).toBeFocused();
  await button(page, /^2 /).press('Enter');
  await expect(page.getByRole('listitem').getByRole('button', { pressed: true })).toHaveText(/^2 /);
  await notion(page, 'ef1').click();
  await notion(page, 'po').click();
  await expect(count(page)).toHaveText('4 of 16 are EF1 and PO');
  await notion(page, 'po').click();
  await expect(notion(page, 'po')).toHaveAccessibleName('PO must fail');
  await button(page, 'Total value').click();
  await expect(page.getByRole('status', { name: 'Rows' })).toContainText('Sorted by Total value, descending');
  await expect(page).toHaveURL(/view=allocations&holds=ef1&fails=po&sort=total$/);
  await page.reload();
  await expect(count(page)).toHaveText('5 of 16 are EF1 and not PO');
  await expect(rows(page)).toHaveCount(5);
  await expectAccessible(page);
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'CSV').click()]);
  expect(
    readFileSync(await file.path(), 'utf8')
      .trim()
      .split('\n'),
  ).toHaveLength(6);
  await button(page, 'Open row 1 in Explore').press('Enter');
  await expect(page).toHaveURL(/owners=2,1,2,1/);
  await expect(heading(page, 'Envy graph')).toBeFocused();
});

test('Pareto evidence leads to the plot, where pointing shows an allocation and a click opens it', async ({
  page,
}) => {
  await open(page, '#values=7,6,4,2;9,4,1,2&algorithm=round-robin&step=end&evidence=po');
  await evidence(page).getByRole('button', { name: 'See all that are Pareto optimal' }).click();
  await expect(count(page)).toHaveText('8 of 16 are PO');
  const frontier = page.locator('[data-frontier]');
  await expect(frontier).toBeVisible();
  const { x, y } = await frontier.boundingBox();
  await page.mouse.move(x + 2, y + 2);
  await expect(page.getByRole('region', { name: 'The ringed allocation' })).toContainText('nothing');
  await page.mouse.click(x + 2, y + 2);
  await expect(page).toHaveURL(/owners=2,2,2,2/);
});

test('past the limit it offers a sample, which can be stopped', async ({ page }) => {
  const row = (agent: number) => Array.from({ length: 24 }, (_, good) => (agent * good + good * good) % 23);
  await page.goto(`./#values=${[1, 2, 3, 4, 5, 6, 7, 8].map(row).join(';')}&view=allocations`);
  await expect(page.getByText('Too large to count.')).toBeVisible();
  await button(page, 'Draw a sample of 1,000').click();
  await expect(count(page)).toContainText('sampled');
  await expect(page.getByText('A random sample, not a count.')).toBeVisible();
  await page.getByText('allocations judged').locator('..').getByRole('button', { name: 'Stop' }).click();
  await expect(button(page, 'Keep going')).toBeVisible();
});

test('a phone shows the sorted column first', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto('./#values=7,6,4,2;9,4,1,2&view=allocations');
  const first = page.getByRole('region', { name: 'List' }).getByRole('columnheader').nth(1);
  await expect(first).toHaveText('Nash welfare');
  // The algorithms' results arrive above the list, and move it down.
  for (const name of ['Cut and choose', 'Leximin', 'GMMS search', 'Sorted rows'])
    await expect(page.getByRole('list', { name: 'Results of the algorithms' })).toContainText(name);
  await button(page, 'GMMS ratio').click();
  await expect(first).toHaveText('GMMS ratio');
  await expect(first).toBeInViewport({ ratio: 0.9 });
});
