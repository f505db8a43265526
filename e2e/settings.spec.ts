import { expect, type Page } from '@playwright/test';
import {
  button,
  cell,
  evidence,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  PHONE,
  ratio,
  sentence,
  test,
  type,
} from './app';

const SETTING = /change the setting$/;
const FOUR = '#values=5,4,3,2;5,4,3,2&agents=Ada,Ben&goods=W,X,Y,Z';
const notions = (page: Page) =>
  page.locator('[data-notion]').evaluateAll((all) => all.map(({ dataset }) => dataset.notion).join(' '));

async function change(page: Page, item: RegExp) {
  await button(page, SETTING).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test('goods become chores with the same numbers, everything follows, and it is undone', async ({ page }) => {
  await open(page, `${FOUR}&owners=1,2,1,2&evidence=efl`);
  await change(page, /^Chores/);
  await expect(ratio(page)).toContainText('8/7');
  await expect(evidence(page)).toHaveCount(0);
  expect(await notions(page)).toBe('ef efx0 gmms prop pmms mms efx ef1 prop1 po');
  await button(page, 'GMMS fails').click();
  await expect(evidence(page)).toContainText(
    'Ada bears 8. Pooling with Ben, Ada could split those chores into 2 piles costing at most 7 each.',
  );
  await expectAccessible(page);
  await button(page, 'Try this split').click();
  await expect(button(page, 'GMMS holds')).toBeVisible();
  await expect(page).toHaveURL(/v=2&.*kind=chores.*algorithm=top-trading/);
  for (let undone = 0; undone < 2; undone++) await page.keyboard.press('ControlOrMeta+z');
  await expect(ratio(page)).toContainText('6/7');
  await expect(page).toHaveURL(/v=1&values=5,4,3,2;5,4,3,2/);
});

test('a combination is added, and one that makes a bundle worth less is refused', async ({ page }) => {
  await open(page, `${FOUR}&owners=2,2,1,1`);
  await change(page, /combination column/);
  for (const good of ['Y', 'Z']) await page.getByRole('checkbox', { name: good }).check();
  await expectAccessible(page);
  await button(page, 'Add the column').click();
  await expect(cell(page, 0, 4)).toBeFocused();
  await expect(button(page, 'EF fails')).toBeVisible();
  await type(page, 0, 4, '4');
  await expect(button(page, 'EF holds')).toBeVisible();
  await type(page, 1, 4, '-3');
  await expect(page.getByRole('alert').filter({ hasText: 'Ben, Y + Z' })).toContainText(
    'adding “Z” to the bundle “Y” lowers its value from 3 to 2',
  );
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('a negative value leads to mixed items, which have no ratio', async ({ page }) => {
    await open(page, FOUR);
    await button(page, 'Values').tap();
    await cell(page, 0, 0).tap();
    await page.getByLabel('Ada’s value for W').fill('-5');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert').filter({ hasText: 'Ada, W' })).toContainText('mixed items');
    await change(page, /^Mixed items/);
    await expect(page).toHaveURL(/values=-5,4/);
    await expect(ratio(page)).toContainText(/GMMS (holds|fails)/);
    await expectNoSidewaysScroll(page);
    await button(page, 'Run').tap();
    await expect(sentence(page)).toContainText('Every item starts in the pool');
  });
});
