import { expect } from '@playwright/test';
import { button, cell, evidence, open, randomHash, ratio, test, type } from './app';

test('Share copies a link that opens the same in a new browser context', async ({ page, browser }) => {
  await open(page);
  await type(page, 0, 8, '2.0');
  await button(page, 'Next swap').click();
  await button(page, 'GMMS fails').click();
  await button(page, 'Share').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/step=11&evidence=gmms$/);
  const other = await (await browser.newContext()).newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(cell(other, 0, 8)).toHaveText('2.0');
  await expect(evidence(other)).toContainText('Chen holds 12');
  await button(other, 'Close the evidence').click();
  await expect(other.getByText('Step 11 of 22')).toBeVisible();
  await other.context().close();
});

test('reload, Back, Forward and a hash edited by hand', async ({ page }) => {
  await open(page, '#values=8,5;4,6');
  await type(page, 0, 0, '9');
  await button(page, 'Next step').click();
  await expect(page).toHaveURL(/values=9,5;4,6&algorithm=efl&ties=turns&step=1$/);
  await page.reload();
  await expect(page.getByText('Step 1 of 4')).toBeVisible();
  await page.goBack();
  await expect(cell(page, 0, 0)).toHaveText('8');
  await page.goForward();
  await expect(cell(page, 0, 0)).toHaveText('9');
  await page.evaluate(() => (location.hash = '#values=1,2,3&agents=Solo'));
  await expect(cell(page, 0, -1)).toHaveText('Solo');
  await page.goBack();
  await expect(cell(page, 0, 0)).toHaveText('9');
});

test('Back drops a half-typed value, rather than writing it into the other instance', async ({ page }) => {
  await open(page, '#values=8,5');
  await type(page, 0, 0, '9');
  await expect(page).toHaveURL(/values=9,5/);
  await page.keyboard.type('123');
  await page.goBack();
  await expect(cell(page, 0, 0)).toHaveText('8');
});

test('a large instance is compressed, and survives a reload', async ({ page }) => {
  await open(page, randomHash(20, 100));
  await type(page, 1, 1, '1/7');
  await expect(page).toHaveURL(/#v=1&z=[\w-]+&algorithm/);
  await expect
    .poll(() => page.evaluate(() => Object.values(localStorage).some((kept) => kept.includes(location.hash))))
    .toBe(true);
  await page.reload();
  await expect(cell(page, 1, 1)).toHaveText('1/7');
});

test('a damaged link says what is wrong and shows no instance; the work behind it is kept', async ({
  page,
}) => {
  await page.goto('./#v=1&values=8,5;4,six');
  await expect(page.getByRole('alert')).toContainText(
    'row 2 (“Agent 2”), column 2 (“g2”): “six” is not a number',
  );
  await expect(page.getByRole('grid')).toHaveCount(0);
  await expect(page).toHaveURL(/six$/);
  await button(page, 'Leave the link and open Explore').click();
  await expect(ratio(page)).toContainText('12/13');
  await type(page, 0, 0, '77');
  await expect(page).toHaveURL(/values=77/);
  await page.evaluate(() => (location.hash = '#v=1&z=eJwrS8wpTS22'));
  await expect(page.getByRole('alert')).toContainText('cut short or altered');
  await page.goBack();
  await expect(cell(page, 0, 0)).toHaveText('77');
});
