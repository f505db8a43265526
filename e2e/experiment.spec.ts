import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { button, evidence, expectAccessible, expectNoSidewaysScroll, PHONE, ratio, test } from './app';

const SMALL = './#v=1&view=experiment&instances=40&seed=7';
const square = (page: Page, key: string) => page.locator(`[data-square="${key}"]`);
const findings = (page: Page) => page.getByRole('list', { name: 'Findings' });
const finished = (page: Page) =>
  expect(page.getByRole('status', { name: 'Experiment' })).toContainText('Finished', { timeout: 60_000 });

test('it opens on Figure 1, and a run exports what the command line prints', async ({ page }) => {
  await page.goto('./#v=1&view=experiment');
  await expect(square(page, '4-10-gaussian_sop')).toHaveAccessibleName(/paper 0\.888/);
  await page.getByLabel('Instances a cell').fill('25');
  await page.getByLabel('Seed').fill('3');
  await page.getByLabel('Tie rule').selectOption('first');
  await page.getByLabel('Also search').check();
  await button(page, 'Run 2,400 instances').click();
  await finished(page);
  await expect(page).toHaveURL(/instances=25&seed=3&algorithm=efl&ties=first&search=yes/);
  await expect(findings(page)).toContainText('found for 2,400 of 2,400 instances');
  await expect(findings(page)).toContainText('times as long');
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Download CSV').click()]);
  const words = 'dist/cli/main.js experiment --instances 25 --seed 3 --ties first --search'.split(' ');
  const printed = execFileSync(process.execPath, words, { encoding: 'utf8', stdio: 'pipe' });
  expect(readFileSync(await saved.path(), 'utf8')).toBe(printed);
});

test('the keyboard reaches a cell and its worst instance, and Back returns to the results', async ({
  page,
}) => {
  await page.goto(SMALL);
  await finished(page);
  await square(page, '5-9-gaussian').focus();
  for (const key of ['ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(square(page, '3-10-gaussian_sop')).toBeFocused();
  const chosen = page.getByRole('region', { name: 'Chosen cell' });
  await expect(chosen).toContainText('3 agents, 10 goods, Gaussian, SOP');
  await expect(chosen).toContainText(/Difference.?0\.\d{4} ± 0\.\d{4}/);
  const worst = await chosen.getByRole('definition').last().innerText();
  await button(page, 'Open the worst instance').press('Enter');
  await expect(ratio(page)).toContainText(worst);
  await expect(evidence(page)).toBeVisible();
  await page.goBack();
  await expect(square(page, '3-10-gaussian_sop')).toHaveAttribute('aria-pressed', 'true');
  await finished(page);
});

test('a long run stops, and keeps going from where it was', async ({ page }) => {
  await page.goto('./#v=1&view=experiment&agents=8-10&goods=30-32&algorithm=nash&instances=100000');
  const done = async () => Number(await page.getByRole('progressbar').getAttribute('value'));
  await button(page, 'Stop').click();
  await expect(button(page, 'Download CSV')).toBeDisabled();
  const stoppedAt = await done();
  await button(page, 'Keep going').click();
  await expect.poll(done, { timeout: 60_000 }).toBeGreaterThan(stoppedAt);
});

test('it is accessible', async ({ page }) => {
  await page.goto(`${SMALL}&goods=9-10`);
  await finished(page);
  await expectAccessible(page);
  await page.setViewportSize({ width: 683, height: 384 });
  await expect(button(page, 'Settings')).toBeVisible();
  await expect(() => expectNoSidewaysScroll(page)).toPass();
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('a cell opens over the map', async ({ page }) => {
    await page.goto(`${SMALL}&agents=2-10&goods=9-10`);
    await finished(page);
    await expectNoSidewaysScroll(page);
    await square(page, '4-9-uniform').tap();
    await expect(page.getByRole('dialog')).toContainText('Worst ratio');
    await expectAccessible(page);
    await button(page, 'Close').tap();
    await expect(page).not.toHaveURL(/cell=/);
    await square(page, '4-9-uniform').tap();
    await button(page, 'Open the worst instance').tap();
    await expect(evidence(page)).toBeVisible();
    await expect(page.getByRole('dialog')).toBeHidden();
  });
});
