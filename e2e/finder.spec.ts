import { expect, type Page } from '@playwright/test';
import {
  button,
  choose,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  PHONE,
  ratio,
  sentence,
  test,
} from './app';

async function openFinder(page: Page) {
  if (await button(page, 'Examples').isVisible()) await button(page, 'Examples').click();
  else await choose(page, 'Menu', 'Examples');
  await button(page, 'Find an example…').click();
}

const request = (page: Page) => page.getByRole('status', { name: 'Request' });
const wish = (page: Page, notion: string, verdict: string) =>
  page.getByRole('group', { name: notion, exact: true }).getByRole('button', { name: verdict }).click();

async function arrived(page: Page, seed: number) {
  await expect(page.getByRole('complementary', { name: 'Notices' })).toContainText(`seed ${seed}.`, {
    timeout: 60_000,
  });
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('an impossible request names the implication, and a fruitless search stops undecided', async ({
  page,
}) => {
  await open(page);
  await openFinder(page);
  await wish(page, 'GMMS', 'Holds');
  await wish(page, 'EFX', 'Fails');
  await expect(request(page)).toContainText('GMMS implies PMMS. PMMS implies EFX.');
  await expect(button(page, 'Find')).toBeDisabled();
  await wish(page, 'GMMS', 'Either');
  await page.getByLabel('GMMS ratio below').fill('7');
  await expect(request(page)).toContainText('must be above 0 and at most 1');
  await page.getByLabel('GMMS ratio below').fill('');
  // Nobody gets two goods, so EFX cannot fail; but no listed fact says so.
  await page.getByLabel('Judge').selectOption('round-robin');
  await page.getByLabel('Goods', { exact: true }).fill('3');
  await button(page, 'Find').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Stop' }).click();
  await expect(dialog).toContainText('Whether one exists is undecided');
  await dialog.getByRole('button', { name: 'Keep going' }).click();
  await page.keyboard.press('Escape');
  await expect(ratio(page)).toContainText('12/13');
});

test('it is accessible', async ({ page }) => {
  await open(page);
  await openFinder(page);
  await wish(page, 'EF', 'Holds');
  await wish(page, 'MMS', 'Fails');
  await expectAccessible(page);
  await page.setViewportSize({ width: 683, height: 384 });
  await expect(() => expectNoSidewaysScroll(page)).toPass();
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('a preset is one tap', async ({ page }) => {
    await open(page);
    await openFinder(page);
    await expect(request(page)).toBeVisible();
    await expectNoSidewaysScroll(page);
    await expect(page.getByLabel('Seed')).toBeInViewport({ ratio: 1 });
    await button(page, 'A run with a four-way swap').tap();
    await arrived(page, 1);
    await expect(sentence(page)).toContainText('Dev');
  });
});
