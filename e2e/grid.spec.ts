import { expect } from '@playwright/test';
import { button, cell, open, paste, randomHash, ratio, sentence, test } from './app';

const SMALL = '#values=1,2,3;4,5,6&agents=Ada,Ben&goods=X,Y,Z';

test('a range copies, and a pasted block grows the grid', async ({ page }) => {
  await open(page, SMALL);
  await cell(page, 0, 1).click();
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('2\t3\n5\t6');
  await cell(page, 1, 2).click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page).toHaveURL(/values=1,2,3,0;4,5,2,3;0,0,5,6&/);
  await cell(page, 0, 0).dragTo(cell(page, 1, 1));
  await page.keyboard.press('Delete');
  await expect(page).toHaveURL(/values=0,0,3,0;0,0,2,3;0,0,5,6&/);
});

test('Tab leaves the grid after Escape, and passes over it until work starts there', async ({ page }) => {
  await open(page, SMALL);
  await cell(page, 0, 0).click();
  await page.keyboard.press('Tab');
  await expect(cell(page, 0, 1)).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(button(page, 'Add agent')).toBeFocused();
  for (const key of ['Shift+Tab', 'Tab']) await page.keyboard.press(key);
  await expect(button(page, 'Add agent')).toBeFocused();
  for (const key of ['Shift+Tab', 'ArrowDown', 'Tab']) await page.keyboard.press(key);
  await expect(cell(page, 1, 2)).toBeFocused();
});

test('five rows of fifty, pasted, animate and get an exact verdict', async ({ page }) => {
  await open(page);
  await cell(page, 0, 0).click();
  await paste(page, randomHash(5, 50, 100).replace('#values=', '').replaceAll(';', '\n'));
  await expect(page.locator('[data-good]')).toHaveCount(50);
  await expect(ratio(page)).toHaveText(/ratio (1|\d+\/\d+ = .*)$/);
  await button(page, 'Play').click();
  await expect(sentence(page)).toContainText('Ada takes Piano');
});

test('200 × 2,000 scrolls, edits and plays, as a matrix', async ({ page }) => {
  test.slow();
  await open(page);
  await button(page, 'Generate').click();
  await page.getByLabel('Agents', { exact: true }).fill('200');
  await page.getByLabel('Goods', { exact: true }).fill('2000');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('group', { name: 'Envy matrix' })).toBeVisible({ timeout: 90_000 });
  await cell(page, 0, 0).click();
  await page.keyboard.press('ControlOrMeta+End');
  await expect(cell(page, 199, 1999)).toBeInViewport();
  await page.keyboard.type('777\n');
  await expect(cell(page, 199, 1999)).toHaveText('777');
  expect(await page.getByRole('gridcell').count()).toBeLessThan(1500);
  await button(page, 'Play').click();
  await expect(sentence(page)).toContainText('takes', { timeout: 90_000 });
  await expect(page).toHaveURL(/#v=1&z=/);
});
