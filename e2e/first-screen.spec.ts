import { expect, type Page } from '@playwright/test';
import { button, choose, open, PHONE, test, type } from './app';

const welcome = (page: Page) => page.getByRole('region', { name: 'Welcome' });
const title = (page: Page) => page.getByRole('heading', { name: 'Maximin Lab' });

/** Opens the page with the app's code held back. The result lets it through. */
async function arrive(page: Page, hash = '') {
  let release = () => {};
  const released = new Promise<void>((go) => (release = go));
  await page.route('**/index-*.js', (route) => released.then(() => route.continue()));
  await page.goto(`./${hash}`, { waitUntil: 'commit' });
  await expect(title(page)).toBeVisible();
  return release;
}

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a newcomer reads the story before the code arrives, and the app takes over in place', async ({
    page,
  }) => {
    // Both then have the same font.
    await page.route('**/*.woff2', (route) => route.abort());
    const release = await arrive(page);
    await expect(welcome(page)).toContainText('Four flatmates');
    await expect(button(page, 'Watch them divide')).toBeDisabled();
    const places = () =>
      page
        .locator('main section')
        .evaluateAll((all) => all.map((part) => part.getBoundingClientRect().toJSON()));
    const before = await places();
    release();
    await expect(page.getByRole('group', { name: 'Envy graph' })).toBeVisible();
    expect(await places()).toEqual(before);
    await expect(title(page)).toHaveCount(1);
  });
});

test('a link and a returning visitor get only the name, in her own theme', async ({ page, context }) => {
  await arrive(page, '#view=lessons');
  await expect(page.locator('main, button')).toHaveCount(0);

  const earlier = await context.newPage();
  await open(earlier);
  await type(earlier, 0, 0, '77');
  await choose(earlier, 'Menu', 'Theme');
  await earlier.getByRole('menuitem', { name: 'Dark' }).click();
  const later = await context.newPage();
  await arrive(later);
  await expect(later.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(later.locator('main, button')).toHaveCount(0);

  // Her work may be all that she has left, and only in IndexedDB.
  await earlier.evaluate(() => localStorage.clear());
  const last = await context.newPage();
  await arrive(last);
  await expect(last.locator('main, button')).toHaveCount(0);
});
