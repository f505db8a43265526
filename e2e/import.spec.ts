import { writeFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { SURVEY_GOODS, surveyCsv } from '../src/testing/survey';
import {
  button,
  cell,
  choose,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  paste,
  PHONE,
  test,
} from './app';

const START = '#v=1&values=71,72;73,74';
const TABLE = 'Name,Piano,Bike\nAda,1,2\nBen,3,4';

const dialog = (page: Page) => page.getByRole('dialog', { name: 'Import' });
const preview = (page: Page) => page.getByRole('region', { name: 'Preview' });
const confirm = (page: Page) => dialog(page).getByRole('button', { name: 'Import', exact: true });

async function enter(page: Page, text: string) {
  await open(page, START);
  await button(page, 'Import').click();
  await page.getByLabel('Text to import').fill(text);
}

async function pick(page: Page, path: string) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose a file').click();
  await (await chooser).setFiles(path);
}

async function drop(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.locator('main').dispatchEvent('drop', { dataTransfer });
}

test('a paste is previewed, imported with the keyboard, and undone in one step', async ({ page }) => {
  await open(page, START);
  await paste(page, TABLE);
  await expect(preview(page).getByRole('rowheader')).toHaveText(['Ada', 'Ben']);
  await expect(cell(page, 0, 0)).toContainText('71');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(dialog(page)).toBeHidden();
  await expect(cell(page, 1, 1)).toHaveText(/^4/);
  await button(page, 'Undo').click();
  await expect(cell(page, 1, 1)).toContainText('74');
});

test('a workbook is chosen, and what was assumed is listed', async ({ page }) => {
  await enter(page, '');
  await pick(page, 'src/testing/inputs/workbook.xlsx');
  await expect(page.getByRole('region', { name: 'What was assumed' })).toContainText('Dividing the estate');
  await confirm(page).click();
  await expect(page.getByRole('grid')).toContainText('Zoë');
});

test('rows and columns get their roles from the keyboard', async ({ page }) => {
  await enter(page, 'Age,Seat,Piano,Bike\n20,17,8,5\n25,18,0,0\n22,23,4,6');
  await button(page, 'Rows and columns').press('Enter');
  const tab = async (times: number, key: string) => {
    for (let count = 0; count < times; count++) await page.keyboard.press('Tab');
    await page.keyboard.press(key);
  };
  await tab(5, 'ArrowDown');
  await tab(1, 'ArrowUp');
  await tab(5, 'ArrowDown');
  await expect(page.getByLabel('Role of row 3')).toBeFocused();
  await expect(preview(page).getByRole('rowheader')).toHaveText(['17', '23']);
  await expect(preview(page).getByRole('columnheader')).toHaveText(['Piano', 'Bike']);
  await expectAccessible(page);
  await button(page, 'Detect roles again').click();
  await expect(dialog(page)).toContainText('3 agents and 4 goods');
});

test('an ambiguous table waits for an answer', async ({ page }) => {
  await enter(page, '1,200\t3\n4\t5');
  await expect(page.getByRole('radiogroup')).toContainText('What does “1,200” mean');
  await expect(confirm(page)).toBeDisabled();
  await expectAccessible(page);
  await page.getByLabel('with a decimal comma').check();
  await confirm(page).click();
  await expect(cell(page, 0, 0)).toContainText('1.2');
});

test('a fault is named with its place, and the work is untouched', async ({ page }) => {
  await enter(page, TABLE.replace('4', '-4'));
  await expect(dialog(page).getByRole('alert')).toContainText(
    'row 3, column 3 (“Ben”, “Bike”): “-4” is negative',
  );
  await expect(confirm(page)).toBeDisabled();
  await page.keyboard.press('Escape');
  await expect(cell(page, 1, 1)).toContainText('74');
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('the largest instance has a small preview, and a larger file is refused', async ({ page }) => {
  await enter(page, '');
  const file = (text: string) => {
    const path = test.info().outputPath(`${text.length}.csv`);
    writeFileSync(path, text);
    return path;
  };
  await pick(page, file(`${'7,'.repeat(1999)}7\n`.repeat(200)));
  await expect(dialog(page)).toContainText('200 agents and 2,000 goods');
  expect(await preview(page).getByRole('cell').count()).toBeLessThan(120);
  await pick(page, file('1'.repeat(20_000_001)));
  await expect(dialog(page).getByRole('alert')).toContainText('limit of 20 MB');
});

test.describe('on a phone', () => {
  test.use({ ...PHONE, colorScheme: 'dark' });

  test('the dialog fits', async ({ page }) => {
    await page.goto(`./${START}`);
    await choose(page, 'Menu', 'Import');
    await pick(page, 'src/testing/inputs/class-survey.csv');
    await expect(preview(page)).toContainText('Zoë');
    await expect(confirm(page)).toBeInViewport();
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });

  test('a range of columns is picked from a survey, and its last row skipped', async ({ page }) => {
    await page.goto(`./${START}`);
    await expect(button(page, 'Menu')).toBeVisible();
    await drop(page, 'survey.csv', surveyCsv(1000, false));
    await page.getByLabel('starting at number').fill('991');
    await expect(dialog(page)).toContainText('10 agents and');
    await button(page, 'Rows and columns').tap();
    await page.getByLabel('First column of values').selectOption('32: Desk');
    await page.getByLabel('Last column of values').selectOption('37: Rug');
    await expect(preview(page).getByRole('columnheader')).toHaveText(SURVEY_GOODS);
    await page.getByLabel('Show row').fill('1003');
    await page.getByLabel('Role of row 1003').selectOption('Skipped');
    await expect(dialog(page)).toContainText('9 agents and 6 goods');
    await expectNoSidewaysScroll(page);
  });
});

test('a negative value is refused until mixed items are chosen, and the kind then stays', async ({
  page,
}) => {
  const kind = (name: string) => dialog(page).getByRole('button', { name, exact: true });
  await enter(page, 'Name,Piano,Dishes\nAda,1,-2\nBen,3,-4');
  await expect(dialog(page).getByRole('alert')).toContainText('choose mixed items');
  await kind('Mixed items').click();
  await expect(preview(page)).toContainText('-4');
  await expectAccessible(page);
  await confirm(page).click();
  await expect(page).toHaveURL(/v=2&values=1,-2;3,-4.*&kind=mixed/);
  await button(page, 'Import').click();
  await page.getByLabel('Text to import').fill(TABLE);
  await expect(kind('Mixed items')).toHaveAttribute('aria-pressed', 'true');
  await pick(page, 'src/testing/version1/saved.json');
  await expect(kind('Goods')).toHaveAttribute('aria-pressed', 'true');
});
