import { expect, type Page } from '@playwright/test';
import { button, cell, choose, drawnOwners, open, test } from './app';

const chip = (page: Page, good: number) => page.locator(`[data-good="${good}"]`);
const tray = (page: Page, agent: number) => page.locator(`[data-agent="${agent}"] > rect`);
const TWO = '#values=5,1,1;1,5,1&agents=Ada,Ben&goods=X,Y,Z';

test('goods are dragged, verdicts follow, and it is all undone', async ({ page }) => {
  await open(page, TWO);
  await button(page, 'By hand').click();
  await chip(page, 1).dragTo(tray(page, 0));
  await expect(button(page, 'EF fails')).toBeVisible();
  await chip(page, 0).dragTo(tray(page, 1));
  await expect(page).toHaveURL(/owners=2,1,0/);
  await expect(page.getByText('which only MMS and PROP count')).toBeVisible();
  await button(page, 'Swap Ada → Ben → Ada').click();
  await expect(button(page, 'EF holds')).toBeVisible();
  await expect.poll(() => drawnOwners(page)).toEqual([0, 1, -1]);
  await chip(page, 0).dragTo(page.locator('[data-pool]'));
  await expect.poll(() => drawnOwners(page)).toEqual([-1, 1, -1]);
  for (let undone = 0; undone < 2; undone++) await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => drawnOwners(page)).toEqual([1, 0, -1]);
});

test('the keyboard moves a good, from its chip and from the grid', async ({ page }) => {
  await open(page, `${TWO}&owners=0,0,0`);
  await chip(page, 0).press('Enter');
  await page.getByRole('menuitem', { name: 'Ben' }).press('Enter');
  await expect(button(page, 'X, held by Ben')).toBeFocused();
  await cell(page, 0, 0).focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('menuitem', { name: 'Ada' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/owners=2,1,0/);
});

test('by hand starts from the step that is showing; a removed agent’s goods go to the pool', async ({
  page,
}) => {
  await open(page);
  await button(page, 'Next swap').click();
  await button(page, 'By hand').click();
  await expect(page).toHaveURL(/owners=1,2,3,4,0,4,0,0,0/);
  await cell(page, 3, -1).click();
  await choose(page, 'Rename, move or remove', 'Remove Dev');
  await expect.poll(() => drawnOwners(page)).toEqual([0, 1, 2, -1, -1, -1, -1, -1, -1]);
  await button(page, 'Start empty').click();
  await expect(page).toHaveURL(/owners=0,0,0,0,0,0,0,0,0/);
});

test('undo works while presenting, where no grid is showing', async ({ page }) => {
  await open(page, `${TWO}&owners=0,0,0&layout=present`);
  await chip(page, 0).dragTo(tray(page, 1));
  await expect(page).toHaveURL(/owners=2,0,0/);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page).toHaveURL(/owners=0,0,0/);
});
