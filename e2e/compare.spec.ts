import { expect, type Page } from '@playwright/test';
import { button, evidence, expectAccessible, expectNoSidewaysScroll, PHONE, ratio, test } from './app';

const PAIR = './#v=1&values=8,5,1/2;4,6,0.5&agents=Ada,Ben&goods=Piano,Bike,Lamp&view=compare';

const entry = (page: Page, row: string, column: string) =>
  page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: row, exact: true }) })
    .locator(`[data-column="${column}"]`);

function largeLink(agents: number, goods: number) {
  let state = 1;
  const value = () => (state = (state * 48271) % 2147483647) % 1000;
  const rows = Array.from({ length: agents }, () => Array.from({ length: goods }, value).join(','));
  return `./#v=1&view=compare&values=${rows.join(';')}`;
}

test('every rule is judged on the opening instance, and a verdict opens its evidence', async ({ page }) => {
  await page.goto('./#v=1&view=compare');
  await expect(entry(page, 'GMMS ratio', 'efl')).toHaveText('12/13 = 0.923…');
  await expect(entry(page, 'GMMS ratio', 'gmms')).toHaveText('Best: 1');
  await expect(entry(page, 'Nash welfare', 'nash')).toContainText('Best');
  await expect(entry(page, 'Least welfare', 'leximin')).toContainText('Best');
  await expect(page.getByRole('columnheader', { name: /Leximin/ })).toContainText('proved optimal');
  await button(page, 'EFL (Algorithm 1): GMMS fails').press('Enter');
  await expect(evidence(page)).toContainText('Chen');
  await expect(ratio(page)).toContainText('12/13');
  await page.goBack();
  await button(page, 'Round robin').click();
  await expect(page).toHaveURL(/algorithm=round-robin/);
  await expect(page.getByRole('region', { name: 'Envy graph and playback' })).toBeVisible();
});

test('your own allocation stands beside the rest, and survives a look at another', async ({ page }) => {
  await page.goto(`${PAIR}&owners=2,1,1`);
  await expect(entry(page, 'Ada', 'own')).toHaveText('11/2BikeLamp');
  await expect(entry(page, 'Total welfare', 'own')).toHaveText('9.5');
  await expect(entry(page, 'Nash welfare', 'own')).toHaveText('22');
  await expect(entry(page, 'Nash welfare', 'nash')).toHaveText('Best: 52');
  await expect(button(page, 'Yours: PO fails')).toBeVisible();
  await button(page, 'Leximin').click();
  await button(page, 'Compare').click();
  await button(page, 'Yours').click();
  await expect(page).toHaveURL(/owners=2,1,1/);
});

test('a played run counts as yours, and without either you are invited to make one', async ({ page }) => {
  await page.goto(`${PAIR}&choices=a2,g2`);
  await expect(page.getByRole('columnheader', { name: /Yours/ })).toContainText('2 goods in the pool');
  await button(page, 'Leximin').click();
  await button(page, 'Back to it').click();
  await expect(page).toHaveURL(/choices=a2,g2/);
  await page.goto(PAIR);
  await button(page, 'Make one').click();
  await expect(page).toHaveURL(/owners=0,0,0/);
});

test('on a large instance the quick rules do not wait, and the searches can be stopped', async ({ page }) => {
  test.slow();
  await page.goto(largeLink(60, 400));
  await expect(button(page, 'Round robin: EF1 holds')).toBeVisible({ timeout: 60_000 });
  await expect(page.getByRole('columnheader', { name: /Leximin/ })).toContainText('best found');
  // The budget may stop it first.
  await expect(async () => {
    if (await button(page, 'Stop').isVisible()) await button(page, 'Stop').click({ timeout: 2000 });
    await expect(button(page, 'Keep going')).toBeVisible({ timeout: 2000 });
  }).toPass();
  await button(page, 'Show more').click();
  await expect(entry(page, 'Agent 60', 'efl')).toContainText(/\d/);
  await button(page, 'Keep going').click();
  await expect(button(page, 'Stop')).toBeVisible();
});

test('it is accessible', async ({ page }) => {
  await page.goto(PAIR);
  await expect(button(page, 'GMMS search: GMMS holds')).toBeVisible();
  await expect(button(page, 'Stop')).toBeHidden();
  await expectAccessible(page);
  await page.setViewportSize({ width: 683, height: 384 });
  await expect(page.getByLabel('Left column')).toBeVisible();
  await expectNoSidewaysScroll(page);
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('any two columns show in full, whatever the names', async ({ page }) => {
    const long = 'W'.repeat(80);
    await page.goto(
      `./#v=1&view=compare&values=1e30,5,1/7;4,6,0.5&agents=${long},שלום&goods=${long},${long},x`,
    );
    await page.getByLabel('Right column').selectOption('nash');
    await expect(button(page, 'Maximum Nash welfare: PO holds')).toBeVisible();
    await expect(button(page, 'Stop')).toBeHidden();
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
    await button(page, 'Maximum Nash welfare: EF1 holds').tap();
    await expect(evidence(page)).toBeVisible();
  });
});
