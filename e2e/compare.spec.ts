import { expect, type Page } from '@playwright/test';
import {
  button,
  evidence,
  expectAccessible,
  expectNoSidewaysScroll,
  heading,
  PHONE,
  ratio,
  test,
} from './app';

const PAIR = './#v=1&values=8,5,1/2;4,6,0.5&agents=Ada,Ben&goods=Piano,Bike,Lamp&view=compare';

const line = (page: Page, algorithm: string) => page.locator(`[data-algorithm="${algorithm}"]`);
const figure = (page: Page, algorithm: string, measure: string) =>
  line(page, algorithm).locator(`[data-measure="${measure}"]`);
const bundle = (page: Page, agent: string, column: string) =>
  page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: agent, exact: true }) })
    .locator(`[data-column="${column}"]`);

function largeLink(agents: number, goods: number) {
  let state = 1;
  const value = () => (state = (state * 48271) % 2147483647) % 1000;
  const rows = Array.from({ length: agents }, () => Array.from({ length: goods }, value).join(','));
  return `./#v=1&view=compare&values=${rows.join(';')}`;
}

test('every rule is judged on the opening instance, and a verdict opens its evidence', async ({ page }) => {
  await page.goto('./#v=1&view=compare');
  await expect(figure(page, 'efl', 'gmms')).toHaveText('0.923…');
  await expect(figure(page, 'efl', 'mms')).toHaveText('Best: 1');
  await expect(line(page, 'lipton')).toContainText('EF1, but only 1/n-GMMS');
  await expect(figure(page, 'gmms', 'gmms')).toHaveText('Best: 1');
  await expect(figure(page, 'nash', 'nash')).toContainText('Best');
  await expect(figure(page, 'leximin', 'least')).toContainText('Best');
  await expect(line(page, 'leximin')).toContainText('proved optimal');
  await button(page, 'EFL (Algorithm 1)').press('Tab');
  await expect(button(page, 'Find where EFL (Algorithm 1) does badly')).toBeFocused();
  for (const key of ['ArrowLeft', 'ArrowDown']) await page.keyboard.press(key);
  await expect(page.locator('[data-algorithm]').nth(1).getByRole('button', { name: /: PO / })).toBeFocused();
  await button(page, 'EFL (Algorithm 1): GMMS fails').press('Enter');
  await expect(heading(page, /^GMMS: /)).toBeFocused();
  await expect(evidence(page)).toContainText('Chen');
  await expect(ratio(page)).toContainText('12/13');
  await page.goBack();
  await expect(button(page, 'Algorithms')).toBeFocused();
  await button(page, 'Round robin').click();
  await expect(page).toHaveURL(/algorithm=round-robin/);
  await expect(page.getByRole('region', { name: 'Envy graph and playback' })).toBeVisible();
  await expect(heading(page, 'Envy graph')).toBeFocused();
});

test('on a large instance the quick rules do not wait, and the searches can be stopped', async ({ page }) => {
  test.slow();
  await page.goto(largeLink(60, 400));
  await expect(button(page, 'Round robin: EF1 holds')).toBeVisible({ timeout: 60_000 });
  await expect(line(page, 'leximin')).toContainText('best found');
  // The budget may stop it first.
  await expect(async () => {
    if (await button(page, 'Stop').isVisible()) await button(page, 'Stop').click({ timeout: 2000 });
    await expect(button(page, 'Keep going')).toBeVisible({ timeout: 2000 });
  }).toPass();
  await button(page, 'Show more').click();
  await expect(bundle(page, 'Agent 60', 'efl')).toContainText(/\d/);
  await button(page, 'Keep going').click();
  await expect(button(page, 'Stop')).toBeVisible();
});

test('it is accessible', async ({ page }) => {
  await page.goto(PAIR);
  await expect(button(page, 'GMMS search: GMMS holds')).toBeVisible();
  await expect(button(page, 'Stop')).toBeHidden();
  await expectAccessible(page);
  await page.setViewportSize({ width: 683, height: 384 });
  await expect(page.getByRole('heading', { name: 'Any two, in full' })).toBeVisible();
  await expectNoSidewaysScroll(page);
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('any two columns show in full, whatever the names', async ({ page }) => {
    const long = 'W'.repeat(80);
    await page.goto(
      `./#v=1&view=compare&values=1e30,5,1/7;4,6,0.5&agents=${long},שלום&goods=${long},${long},x`,
    );
    await page.getByLabel('Column 2').selectOption('nash');
    await expect(button(page, 'Maximum Nash welfare: PO holds')).toBeVisible();
    await expect(button(page, 'Stop')).toBeHidden();
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
    await button(page, 'Maximum Nash welfare: EF1 holds').tap();
    await expect(evidence(page)).toBeVisible();
  });
});
