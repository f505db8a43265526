import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import {
  button,
  cell,
  choose,
  drawnOwners,
  evidence,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  PHONE,
  randomHash,
  ratio,
  sentence,
  test,
} from './app';

const AWKWARD = `#values=5,1,1;1,5,1;2,2,2&agents=${'Wolfeschlegel'.repeat(12)},שרה,שרה&goods=${'W'.repeat(80)},مصباح,钢琴`;

test('a clicker steps the presentation, and reveals hidden verdicts one at a time', async ({ page }) => {
  await open(page);
  await button(page, 'Present').click();
  await button(page, 'Hide verdicts').click();
  await expect(ratio(page)).not.toContainText('12/13');
  await page.keyboard.press('PageDown');
  await page.keyboard.press('PageDown');
  await expect(sentence(page)).toContainText('Ada takes Piano');
  await page.keyboard.press('PageUp');
  await expect(page.getByText('Step 1 of 22')).toBeVisible();
  await page.keyboard.press('End');
  await page.keyboard.press('PageDown');
  await expect(button(page, /hidden/)).toHaveCount(9);
  await expect(button(page, 'EF1 holds')).toBeVisible();
  await page.keyboard.press('PageUp');
  await expect(button(page, /hidden/)).toHaveCount(10);
  await expect(page).toHaveURL(/hidden=[^&]*ef1/);
  await page.reload();
  await button(page, 'GMMS hidden').click();
  await expect(ratio(page)).toContainText('12/13');
  await page.keyboard.press('g');
  await expect(page.getByRole('grid')).toBeVisible();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('PageDown');
  await button(page, 'Close').click();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Present')).toBeVisible();
});

test('a lesson is presented as it is, and a clicker walks it', async ({ page }) => {
  await page.goto('./#v=1&view=lessons&lesson=mms-is-not-enough&stage=1');
  await expect(page.getByRole('heading', { name: 'Five equal goods' })).toBeVisible();
  const download = page.waitForEvent('download');
  await choose(page, 'Export', /^CSV/);
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('Chen,1,1,1,1,1');
  await button(page, 'Present').click();
  await expect(button(page, 'Only MMS')).toBeVisible();
  await expect(button(page, 'Stop presenting')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('article')).toContainText('The answer: Only MMS');
  await page.keyboard.press('PageDown');
  await expect(page).toHaveURL(/layout=present&lesson=mms-is-not-enough&stage=1&screen=2/);
  await page.keyboard.press('PageUp');
  await expect(page).toHaveURL(/stage=1$/);
  await expectAccessible(page);
});

test('axe finds nothing in Explore and its dialogs', async ({ page }) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page);
  await expect(button(page, 'PO fails')).toBeVisible();
  for (const name of [
    'Next swap',
    'GMMS fails',
    'EFX holds',
    'PO fails',
    'PO fails',
    'By hand',
    'You choose',
    'Export',
    'Export',
  ]) {
    await button(page, name).click();
    await expectAccessible(page);
  }
  for (const item of ['Recent instances', 'Keyboard shortcuts', null]) {
    await (item ? choose(page, 'Menu', item) : button(page, 'Generate').click());
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
  }
  for (const hash of [randomHash(20, 40), '#values=1,2;2,1&layout=present', '#values=x']) {
    await page.goto('about:blank');
    await page.goto(`./${hash}`);
    await expect(page.getByText(/Step 0 of|cannot be opened/)).toBeVisible();
    await expectAccessible(page);
  }
});

test('200% zoom and awkward names break nothing', async ({ page }) => {
  await page.setViewportSize({ width: 683, height: 384 });
  await open(page, `${AWKWARD}&step=2`);
  for (const name of ['Next step', 'Values', 'Fairness', /^GMMS/]) {
    await button(page, name).click();
    await expectNoSidewaysScroll(page);
  }
  await expect(evidence(page)).toContainText('holds');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a student steps, reads the evidence, edits a value and moves a good', async ({ page, context }) => {
    await open(page);
    await button(page, 'Next swap').tap();
    await expect(sentence(page)).toBeInViewport({ ratio: 1 });
    await expect(button(page, 'Play')).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);

    await ratio(page).tap();
    await expect(evidence(page)).toContainText('Chen holds 12. Pooling with Ada and Ben');
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);

    await button(page, 'Values').tap();
    await cell(page, 2, 0).tap();
    await page.getByLabel('Chen’s value for Piano').fill('13');
    await page.keyboard.press('Enter');
    await expect(ratio(page)).toContainText('nobody can claim a larger share');
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);

    await button(page, 'Run').tap();
    await button(page, 'First step').tap();
    await button(page, 'By hand').tap();
    await expect(ratio(page)).toContainText('9 goods in the pool');
    await button(page, 'Mug, in the pool').tap();
    await page.getByRole('menuitem', { name: 'Dev' }).tap();
    await expect.poll(() => drawnOwners(page)).toEqual([-1, -1, -1, -1, -1, -1, -1, -1, 3]);

    const touch = await context.newCDPSession(page);
    const [from, to] = await Promise.all(
      ['[data-good="0"]', '[data-agent="1"] > rect'].map((shape) => page.locator(shape).boundingBox()),
    );
    for (const [type, box] of [
      ['touchStart', from],
      ['touchMove', { ...from, y: from.y + 40 }],
      ['touchMove', to],
      ['touchEnd'],
    ]) {
      await touch.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: box ? [{ x: box.x + 12, y: box.y + 12 }] : [],
      });
    }
    await expect(page).toHaveURL(/owners=2,0,0,0,0,0,0,0,4/);
    await expectAccessible(page);
  });

  test('awkward names never scroll the page sideways', async ({ page }) => {
    await open(page, `${AWKWARD}&step=2`);
    for (const name of ['By hand', 'Values', 'Fairness', /^EF /]) {
      await button(page, name).tap();
      await expectNoSidewaysScroll(page);
    }
  });
});
