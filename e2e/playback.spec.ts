import { expect, type Page } from '@playwright/test';
import { button, drawnOwners, open, sentence, test, type } from './app';

const BEFORE_SWAP = [0, 1, 2, 3, -1, 3, -1, -1, -1];
const AFTER_SWAP = [1, 3, 2, 0, -1, 0, -1, -1, -1];
const RESULT = [2, 3, 1, 0, 1, 0, 3, 1, 0];

const drawnArrows = (page: Page) =>
  page
    .locator('[data-arrow]:not([display=none])')
    .evaluateAll((arrows) => arrows.map((arrow) => arrow.dataset.arrow));

test('a swap runs forwards and backwards', async ({ page }) => {
  await open(page);
  await button(page, 'Next swap').click();
  await expect(sentence(page)).toContainText('Ada, Dev and Ben envy each other in a cycle');
  await expect(page.locator('[data-arrow][data-lit=true]')).toHaveCount(3);
  await expect(page.getByRole('list', { name: 'Pseudocode' }).locator('[aria-current]')).toContainText(
    'has a cycle',
  );
  await expect.poll(() => drawnOwners(page)).toEqual(BEFORE_SWAP);
  await page.keyboard.press('ArrowRight');
  await expect(sentence(page)).toContainText('Ada from 8 to 14');
  await expect.poll(() => drawnOwners(page)).toEqual(AFTER_SWAP);
  await expect.poll(() => drawnArrows(page)).toEqual(['2-0', '2-1']);
  await page.keyboard.press('ArrowLeft');
  await expect.poll(() => drawnOwners(page)).toEqual(BEFORE_SWAP);
  await expect.poll(() => drawnArrows(page)).toEqual(['0-3', '1-0', '2-0', '2-3', '3-1', '3-2']);
  await expect(page.locator('[data-swap]')).toHaveCount(2);
});

test('fast stepping and scrubbing land on the right picture', async ({ page }) => {
  await open(page);
  for (const key of ['End', 'Home', ...Array(15).fill('ArrowRight'), 'End', 'ArrowLeft', 'Home'])
    await page.keyboard.press(key);
  for (const step of ['20', '3', '16', '11', '12'])
    await page.getByRole('slider', { name: 'Timeline' }).fill(step);
  await expect.poll(() => drawnOwners(page)).toEqual(AFTER_SWAP);
  await expect.poll(() => drawnArrows(page)).toEqual(['2-0', '2-1']);
});

test('Space plays to the end, through an edit', async ({ page }) => {
  await open(page);
  await page.keyboard.press(' ');
  await expect(button(page, 'Pause')).toBeVisible();
  await type(page, 3, 8, '1.0');
  await page.getByLabel('Speed').selectOption('16×');
  await expect(button(page, 'Replay')).toBeVisible();
  await expect.poll(() => drawnOwners(page)).toEqual(RESULT);
});

test('with reduced motion, a step is there at once', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page);
  await page.keyboard.press('End');
  await expect(page.getByText('Step 22 of 22')).toBeVisible();
  expect(await drawnOwners(page)).toEqual(RESULT);
});

test('the tie rule changes the run', async ({ page }) => {
  await open(page, '#values=1,0,0;0,1,0&step=end');
  await expect.poll(() => drawnOwners(page)).toEqual([0, 1, 0]);
  await open(page, '#values=0,0;0,0&step=end');
  await expect.poll(() => drawnOwners(page)).toEqual([0, 1]);
  await page.getByLabel('Tie rule').selectOption('First in list');
  await expect.poll(() => drawnOwners(page)).toEqual([0, 0]);
});

test('each algorithm plays with its own pseudocode and sentences', async ({ page }) => {
  await open(page);
  const picker = page.getByRole('combobox', { name: 'Algorithm' });
  const seen = new Set();
  for (const key of ['round-robin', 'lipton', 'draft', 'nash', 'leximin', 'gmms']) {
    await picker.selectOption(key);
    await expect(page.getByRole('list', { name: 'Pseudocode' }).locator('[aria-current]')).toHaveCount(1);
    await expect(sentence(page)).toContainText(/Ada|Ben|Chen|Dev/);
    await expect.poll(async () => Math.min(...(await drawnOwners(page)))).toBe(0);
    seen.add(await page.getByRole('list', { name: 'Pseudocode' }).textContent());
  }
  expect(seen.size).toBe(6);
});
