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
  scan,
  sentence,
  test,
  type,
} from './app';

const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());
const code = (page: Page) => page.getByRole('img', { name: 'QR code of the link' });

/** A course page that holds the snippet. */
async function embed(page: Page, snippet: string) {
  await page.route('**/week-1.html', (route) => route.fulfill({ contentType: 'text/html', body: snippet }));
  await page.goto('./week-1.html');
  return page.frameLocator('iframe');
}

test('Share copies the link, and its QR code decodes back to it', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page);
  await button(page, 'Next step').click();
  await button(page, 'Share').click();
  await expect(page.getByText('Link copied.')).toBeVisible();
  const link = await clipboard(page);
  expect(link).toContain('step=1');
  await expect(page).toHaveURL(link);
  await expect(page.getByRole('dialog')).toContainText('will not open for others');
  expect(await scan(code(page))).toBe(link);
  await expectAccessible(page);

  await button(page, 'Fill the screen').press('Enter');
  const large = page.getByRole('dialog', { name: 'Large QR code' });
  expect(await large.boundingBox()).toMatchObject({ width: 1366, height: 768 });
  expect(await scan(large)).toBe(link);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Fill the screen')).toBeFocused();
  await page.emulateMedia({ colorScheme: 'light' });
  await expectAccessible(page);
});

test('an instance too large for a QR code says so, and its link is still copied', async ({ page }) => {
  const value = (agent: number, good: number) => (agent * 977 + good + 3) ** 3 % 99991;
  const rows = [0, 1, 2].map((agent) => Array.from({ length: 400 }, (_, good) => value(agent, good)));
  await page.goto(`./#values=${rows.join(';')}`);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('too large for a QR code');
  await expect(page.getByText('Link copied.')).toBeVisible();
  expect(await clipboard(page)).toContain('#v=1&z=');
});

test('with no clipboard, the link is selected for copying', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await open(page);
  await button(page, 'Share').click();
  await expect(page.getByText('did not allow copying')).toBeVisible();
  await expect(field(page, 'Link')).toBeFocused();
  expect(await page.evaluate(() => getSelection()?.toString())).toBe(page.url());
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('the embedded view works in a course page, and leads to the full app', async ({ page, context }) => {
    await open(page);
    await button(page, 'Share').click();
    await button(page, 'Copy the embed code').click();
    await expect(page.getByText('Embed code copied.')).toBeVisible();
    const snippet = await clipboard(page);
    expect(snippet).toContain('&amp;layout=embed"');
    const course = await context.newPage();
    await page.close();
    const frame = await embed(course, snippet);
    const inFrame = (name: string) => frame.getByRole('button', { name, exact: true });

    await expect(frame.locator('[data-ratio]')).toContainText('12/13');
    await inFrame('Next step').click();
    await expect(frame.getByRole('status', { name: 'This step' })).toContainText('Ada');
    await frame.locator('[data-ratio]').click();
    await expect(frame.getByRole('region', { name: 'Evidence' })).toContainText('Chen holds 12');
    await inFrame('Values').click();
    await frame.locator('[data-cell="0,0"]').click();
    await course.keyboard.type('77\n');
    const out = frame.getByRole('link', { name: 'Open in Maximin Lab' });
    await expect(out).toHaveAttribute('href', /values=77,/);
    expect(await course.evaluate(() => history.length)).toBe(2);

    const opening = context.waitForEvent('page');
    await out.click();
    const full = await opening;
    await expect(cell(full, 0, 0)).toContainText('77');
    await expect(button(full, 'Share')).toBeVisible();
  });

  test('the embedded view leaves storage, caches and service workers untouched', async ({ page }) => {
    await page.clock.install();
    await open(page, '#values=1,2;2,1&layout=embed');
    await page.getByLabel('Speed').selectOption('4');
    await button(page, 'Values').click();
    await type(page, 0, 0, '77');
    await expect(page).toHaveURL(/values=77.*layout=embed/);
    await page.clock.runFor(30_000);
    await button(page, 'Run').click();
    await expect(sentence(page)).toContainText('pool');
    const stored = await page.evaluate(async () => [
      ...Object.keys(localStorage),
      ...Object.keys(sessionStorage),
      ...(await indexedDB.databases()).map(({ name }) => name),
      ...(await caches.keys()),
      ...(await navigator.serviceWorker.getRegistrations()).map(({ scope }) => scope),
    ]);
    expect(stored).toEqual([]);
  });
});

test('a frame 450 px high keeps Play in view, under the whole graph', async ({ page }) => {
  for (const width of [340, 760, 1200]) {
    const frame = await embed(
      page,
      `<iframe src="./#values=8,6,8,8,5,6,4,1,2;12,9,8,3,6,2,1,2,1;12,5,7,6,4,6,1,1,4;8,9,9,3,2,5,2,1,1&step=12&layout=embed" width="${width}" height="450"></iframe>`,
    );
    await expect(frame.getByRole('button', { name: 'Play', exact: true })).toBeInViewport({ ratio: 1 });
    const graph = await frame.getByRole('group', { name: 'Envy graph' }).boundingBox();
    const words = await frame.getByRole('status', { name: 'This step' }).boundingBox();
    expect(graph.y + graph.height).toBeLessThanOrEqual(words.y + 1);
  }
});

test('an embedded lesson stays compact, and leaves the course page its focus and history', async ({
  page,
}) => {
  const frame = await embed(
    page,
    '<iframe src="./#view=lessons&lesson=envy&stage=1&layout=embed" width="760" height="640"></iframe>',
  );
  const stage = frame.getByRole('article');
  await expect(stage).toContainText('1 of');
  await expect(page.locator('iframe')).not.toBeFocused();
  await frame.getByRole('button', { name: 'Next', exact: true }).click();
  await expect(stage).toContainText('2 of');
  await frame.getByRole('link', { name: /^Stage 3/ }).click();
  await expect(stage).toContainText('Forgive one good');
  await frame.getByRole('button', { name: 'Open in Explore' }).click();
  await expect(frame.getByRole('group', { name: 'Panels' })).toBeVisible();
  await frame.getByRole('button', { name: 'Back', exact: true }).click();
  await expect(stage).toContainText('Forgive one good');
  await expect(frame.getByRole('link', { name: 'Open in Maximin Lab' })).toHaveAttribute(
    'href',
    /lesson=envy&stage=3$/,
  );
  expect(await page.evaluate(() => [history.length, localStorage.length])).toEqual([2, 0]);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the dialog and the embedded view fit and are accessible', async ({ page }) => {
    await open(page);
    await button(page, 'Share').tap();
    expect(await scan(code(page))).toBe(await field(page, 'Link').inputValue());
    await expectNoSidewaysScroll(page);
    await button(page, 'Close').tap();
    await page.goto(`${page.url()}&layout=embed`);
    for (const panel of ['Fairness', 'Values', 'Run']) {
      await button(page, panel).tap();
      await expectNoSidewaysScroll(page);
      await expectAccessible(page);
    }
    await ratio(page).tap();
    await expect(evidence(page)).toContainText('Chen holds 12');
    await expectAccessible(page);
  });
});
