import { expect, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { button, choose, expectAccessible, expectNoSidewaysScroll, open, PHONE, sentence, test } from './app';

const AWKWARD = `#values=3,1;1,3&step=end&agents=${encodeURIComponent('<b>&"')},${encodeURIComponent('שרה')}&goods=${encodeURIComponent(']]>')},50%25`;

async function saved(page: Page, act: () => Promise<void>) {
  const downloading = page.waitForEvent('download');
  await act();
  const download = await downloading;
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

const exported = (page: Page, item: string | RegExp, menu = 'Export') =>
  saved(page, () => choose(page, menu, item));
const handout = (page: Page) => page.getByRole('dialog', { name: 'Handout' });
const pageCount = async (page: Page) =>
  (await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)?.length;

/** Opens an SVG file in a tab of its own, away from the app's styles. */
async function openAlone(page: Page, bytes: Buffer) {
  const alone = await page.context().newPage();
  await alone.route('**/figure.svg', (route) => route.fulfill({ contentType: 'image/svg+xml', body: bytes }));
  await alone.goto('./figure.svg');
  await expect(alone.locator('parsererror')).toHaveCount(0);
  return alone;
}

/** The share of pixels that clearly differ between two pictures, both drawn at the first one's size. */
function difference(page: Page, pictures: Buffer[]) {
  return page.evaluate(
    async (files) => {
      const images = files.map((file) =>
        Object.assign(new Image(), { src: `data:image/png;base64,${file}` }),
      );
      await Promise.all(images.map((image) => image.decode()));
      const { width, height } = images[0];
      const [a, b] = images.map((image) => {
        const canvas = new OffscreenCanvas(width, height).getContext(
          '2d',
        ) as OffscreenCanvasRenderingContext2D;
        canvas.imageSmoothingQuality = 'high';
        canvas.drawImage(image, 0, 0, width, height);
        return canvas.getImageData(0, 0, width, height).data;
      });
      return a.filter((level, at) => Math.abs(level - b[at]) > 24).length / a.length;
    },
    pictures.map((picture) => picture.toString('base64')),
  );
}

test('a chart downloads by keyboard, light even in the dark theme, and looks as it does in the app', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page);
  await page.locator('[data-notion=gmms]').click();
  const menu = 'Download the figure: piles';
  const svg = await saved(page, async () => {
    await button(page, menu).press('Enter');
    await page.getByRole('menuitem', { name: 'SVG', exact: true }).press('Enter');
  });
  await expect(button(page, menu)).toBeFocused();
  const png = await exported(page, 'PNG', menu);
  const dark = await exported(page, 'PNG, dark', menu);
  await expectAccessible(page);
  expect([svg.name, png.name]).toEqual(['piles.svg', 'piles.png']);
  expect(svg.bytes.toString()).not.toMatch(/var\(|class=|tabindex|role=|aria-|data-|<title|transparent/);

  await page.emulateMedia({ colorScheme: 'light' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  const chart = page.locator('[data-figure=piles] svg').first();
  const inApp = await chart.screenshot();
  const { width, height } = await chart.evaluate((element) => element.getBoundingClientRect().toJSON());
  const alone = await openAlone(page, svg.bytes);
  expect(await alone.evaluate(async () => (await document.fonts.load('1em "Inter Variable"')).length)).toBe(
    1,
  );
  const outside = await alone.screenshot({ clip: { x: 12, y: 12, width, height } });
  const whole = await alone.screenshot({ clip: { x: 0, y: 0, width: width + 24, height: height + 24 } });
  // Edges are smoothed differently at each offset and scale; a lost fill or a wrong theme changes far more.
  expect(await difference(page, [inApp, outside])).toBeLessThan(0.06);
  expect(await difference(page, [whole, png.bytes])).toBeLessThan(0.06);
  expect(await difference(page, [whole, dark.bytes])).toBeGreaterThan(0.5);
  expect(png.bytes.readUInt32BE(16)).toBe(3 * (width + 24));
});

test('the graph is exported at rest, even while goods are in flight', async ({ page }) => {
  await open(page);
  await page.getByLabel('Speed').selectOption('0.5');
  await page.getByRole('slider').fill('11');
  await exported(page, 'SVG');
  await button(page, 'Next step').click();
  const moving = await exported(page, 'SVG');
  await page.reload();
  await expect(sentence(page)).toContainText('Each takes the envied bundle');
  const still = await exported(page, 'SVG');
  expect(moving.name).toBe('envy-graph-step-12.svg');
  expect(moving.bytes.toString()).toBe(still.bytes.toString());
  const arrows = await page.locator('[data-arrow][role=img]').count();
  expect(still.bytes.toString().match(/<path/g)).toHaveLength(2 * arrows);
  expect((await exported(page, 'PNG')).bytes.subarray(1, 4).toString()).toBe('PNG');
  expect((await exported(page, 'TikZ')).bytes.toString().match(/% \d envies/g)).toHaveLength(arrows);
});

test('each kind of figure exports as recorded, with the style sheet’s colours written in', async ({
  page,
}) => {
  const crowd = Array.from({ length: 13 }, (_, agent) => [agent, 12 - agent]).join(';');
  for (const [name, hash] of Object.entries({
    ring: '#values=7,6,4;9,4,1&step=3',
    matrix: `#values=${crowd}&step=3`,
    piles: '#values=7,6,4;9,4,1&algorithm=cut-and-choose&step=2',
  })) {
    await page.goto('about:blank');
    await open(page, hash);
    const svg = (await exported(page, 'SVG')).bytes.toString();
    const lines = svg.replace(/base64,[^)]*/, '').replaceAll('><', '>\n<');
    expect.soft(lines).toMatchSnapshot(`exported-${name}.svg`);
  }
});

test('the heat map exports with its numbers, in colours that any program reads', async ({ page }) => {
  await page.goto('./#view=experiment');
  const { bytes } = await exported(page, 'SVG', 'Download the figure: mean gmms ratio');
  const paints = new Set(bytes.toString().match(/(?<= (fill|stroke)=")[^"]*/g));
  expect(new Set(bytes.toString().match(/fill-opacity="[^"]*/g)).size).toBeGreaterThan(20);
  expect([...paints].filter((paint) => !/^(#[\da-f]{6}|none|url\(#.*\))$/.test(paint))).toEqual([]);
  expect(await (await openAlone(page, bytes)).locator('text').allTextContents()).toContain('0.888');
});

test('names stay text in a figure', async ({ page }) => {
  await open(page, AWKWARD);
  const alone = await openAlone(page, (await exported(page, 'SVG')).bytes);
  expect(await alone.locator('text').allTextContents()).toEqual(
    expect.arrayContaining(['<b>&"', ']]>', '50%']),
  );
});

test('a final figure has no pool, and LaTeX comes with a word on names that pdflatex lacks', async ({
  page,
}) => {
  await open(page, AWKWARD);
  const svg = (await exported(page, 'SVG')).bytes.toString();
  expect(svg).toContain('50%');
  expect(svg).not.toMatch(/Pool|#fdf0c4/);
  await exported(page, 'LaTeX table');
  await expect(page.getByText('pdflatex lacks the letters of some names')).toBeVisible();
});

test('Back closes the handout, and undoes nothing', async ({ page }) => {
  await open(page);
  await page.keyboard.press('End');
  await choose(page, 'Export', 'Handout');
  await expect(handout(page)).toBeVisible();
  await page.goBack();
  await expect(handout(page)).toBeHidden();
  await expect(page.getByText('Step 22 of 22')).toBeVisible();
});

test('the handout prints every step, with or without the answers', async ({ page }) => {
  await open(page);
  await choose(page, 'Export', 'Handout');
  await expect(handout(page).locator('figcaption')).toHaveCount(23);
  await expect(handout(page).getByRole('row', { name: /^GMMS/ })).toContainText(/fails.*12\/13/);
  await expect(handout(page)).toContainText('Pooling with Ada and Ben');
  await expect(handout(page).getByRole('main').getByRole('button')).toHaveCount(0);
  expect(await pageCount(page)).toBeGreaterThan(4);

  await button(page, 'Without answers').click();
  await expect(handout(page)).not.toContainText(/12\/13|Pooling|Why/);
  await expect(handout(page).getByRole('row', { name: 'Chen Piano 12 ____ ____ ____' })).toBeVisible();
  await page.getByLabel('Pictures').selectOption({ label: 'The result only' });
  await expect(handout(page).locator('figcaption')).toHaveText([/^Step 22 of 22/]);
  expect(await pageCount(page)).toBe(2);

  await page.evaluate(() => (window.print = () => document.body.setAttribute('data-printed', 'yes')));
  await button(page, 'Print').click();
  await expect(page.locator('body')).toHaveAttribute('data-printed', 'yes');
  await page.keyboard.press('PageDown');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Export')).toBeFocused();
  await expect(page.getByText('Step 0 of 22')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the handout fits and is accessible', async ({ page }) => {
    await open(page);
    await choose(page, 'Menu', 'Export');
    await page.getByRole('menuitem', { name: 'Handout' }).tap();
    await page.getByLabel('Pictures').selectOption('1');
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
});
