import { expect } from '@playwright/test';
import { button, cell, choose, open, paste, randomHash, ratio, sentence, test, type } from './app';

const SMALL = '#values=1,2,3;4,5,6&agents=Ada,Ben&goods=X,Y,Z';

test('typing overwrites a cell and recomputes at once; undo and redo follow', async ({ page }) => {
  await open(page);
  await expect(ratio(page)).toContainText('12/13 = 0.923');
  await type(page, 2, 0, '13');
  await expect(cell(page, 3, 0)).toBeFocused();
  await expect(button(page, 'GMMS holds')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell(page, 2, 0)).toHaveText('12');
  await expect(ratio(page)).toContainText('12/13');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(cell(page, 2, 0)).toHaveText('13');
});

test('values are exact and shown as typed', async ({ page }) => {
  await open(page, '#values=1,1,1;1,1,1&owners=1,1,2');
  await cell(page, 0, 0).click();
  for (const text of ['0.1', '0.20', '0.3', '1/10', '2/10', '3/10']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await expect(page.getByRole('grid').getByRole('row').nth(1)).toHaveText('Agent 10.10.200.30.6');
  await expect(page.getByRole('grid').getByRole('row').nth(2)).toHaveText('Agent 21/102/103/103/5');
  await expect(button(page, 'EF holds')).toBeVisible();
});

test('a bad cell gives its reason, and the last valid value stays in force', async ({ page }) => {
  await open(page);
  await type(page, 2, 0, '-4');
  await expect(cell(page, 2, 0)).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByRole('alert')).toContainText('Chen, Piano: “-4” is negative');
  await expect(ratio(page)).toContainText('12/13');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Escape');
  await expect(cell(page, 2, 0)).toHaveText('12');
});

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

test('agents and goods are added, renamed, reordered and removed', async ({ page }) => {
  await open(page, SMALL);
  await button(page, 'Add agent').click();
  await page.keyboard.type('<b>Cy</b>\n');
  await expect(cell(page, 2, -1)).toHaveText('<b>Cy</b>');
  await page.keyboard.press('Alt+ArrowUp');
  await cell(page, -1, 0).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Move X right' }).click();
  await choose(page, 'Rename, move or remove', 'Rename X');
  await page.keyboard.type('Ex\n');
  await cell(page, 0, 2).click();
  await choose(page, 'Rename, move or remove', 'Remove Z');
  await expect(page).toHaveURL(/values=2,1;0,0;5,4&agents=Ada,%3Cb%3ECy%3C%2Fb%3E,Ben&goods=Y,Ex&/);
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

test('the generator is seeded, and can be undone', async ({ page }) => {
  const generate = async () => {
    await button(page, 'Generate').click();
    await page.getByLabel('Distribution').selectOption('1,000 points');
    await page.getByLabel('Seed').fill('42');
    await page.getByLabel('Same order').check();
    await page.getByRole('dialog').getByRole('button', { name: 'Generate' }).click();
    await expect(page.getByRole('gridcell', { name: '1000' })).toHaveCount(4);
    return page.getByRole('grid').textContent();
  };
  await open(page);
  const first = await generate();
  await button(page, 'Undo').click();
  await expect(ratio(page)).toContainText('12/13');
  expect(await generate()).toBe(first);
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
