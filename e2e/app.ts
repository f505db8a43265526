import { expect, test as base, type Locator, type Page } from '@playwright/test';
import jsQR from 'jsqr';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export { randomHash } from '../src/testing/random-hash';

/** Every test also fails on an uncaught error, or a breach of the Content-Security-Policy, in any of its pages. */
export const test = base.extend({
  async context({ context }, run) {
    const errors: string[] = [];
    context.on('weberror', (error) => errors.push(error.error().message));
    await context.exposeFunction('reportViolation', (text: string) => errors.push(text));
    await context.addInitScript(`addEventListener('securitypolicyviolation', (event) =>
      reportViolation(event.violatedDirective + ' blocked ' + event.blockedURI))`);
    await run(context);
    expect(errors).toEqual([]);
  },
});

export const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const cell = (page: Page, row: number, column: number) =>
  page.locator(`[data-cell="${row},${column}"]`);
export const ratio = (page: Page) => page.locator('[data-ratio]');
export const sentence = (page: Page) => page.getByRole('status', { name: 'This step' });
export const heading = (page: Page, name: string | RegExp) =>
  page.getByRole('heading', { name, exact: true });
export const evidence = (page: Page) => page.getByRole('region', { name: 'Evidence' });

/** Opens Explore and waits for the first verdict. */
export async function open(page: Page, hash = '') {
  await page.goto(`./${hash}`);
  await reachVerdicts(page);
}

/** Skips the first visit's introduction, if it shows. */
export async function reachVerdicts(page: Page) {
  const skip = button(page, /^Skip (to the verdicts|the intro)$/);
  await expect(ratio(page).or(skip).first()).toBeAttached();
  if (await skip.isVisible()) await skip.click();
  await expect(ratio(page)).toContainText(/\d/);
}

export async function choose(page: Page, menu: string | RegExp, item: string | RegExp) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).first().click();
}

export async function type(page: Page, row: number, column: number, text: string) {
  await cell(page, row, column).click();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

export async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** All of axe's rules, and then those about colour again in the other theme. */
export async function expectAccessible(page: Page) {
  // Loading axe costs more than running it, so a page loads it once.
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(`${AXE};0`);
  const faults = await page.evaluate(async () => {
    const everything = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
    const colour = ['color-contrast', 'link-in-text-block'];
    const found: string[] = [];
    for (const runOnly of [everything, colour]) {
      const { violations } = await window.axe.run({ runOnly, resultTypes: ['violations'] });
      for (const { id, nodes } of violations)
        found.push(...nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
      const { dataset } = document.documentElement;
      dataset.theme = dataset.theme === 'dark' ? 'light' : 'dark';
      for (const animation of document.getAnimations())
        if (animation instanceof CSSTransition) animation.finish();
    }
    return found;
  });
  expect(faults).toEqual([]);
}

export async function expectNoSidewaysScroll(page: Page) {
  const overflowing = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('main, main > div, dialog')]
      .filter((element) => element.scrollWidth > element.clientWidth + 1)
      .map((element) => element.outerHTML.slice(0, 120)),
  );
  expect(overflowing).toEqual([]);
}

/** Who holds each good, read from where its chip is drawn and not from what the page believes; −1 is the pool. */
export function drawnOwners(page: Page) {
  return page.getByRole('group', { name: 'Envy graph' }).evaluate((svg) => {
    const places = [...svg.querySelectorAll('[data-pool] > rect, [data-agent] > rect')].map((box) =>
      box.getBoundingClientRect(),
    );
    return [...svg.querySelectorAll('[data-good]')].map((chip) => {
      const { left, right, top, bottom } = chip.getBoundingClientRect();
      return (
        places.findIndex(
          (box) => left >= box.left && right <= box.right && top >= box.top && bottom <= box.bottom,
        ) - 1
      );
    });
  });
}

/** Reads the code from the pixels on the screen, as a camera would. */
export async function scan(picture: Locator) {
  const shot = (await picture.screenshot()).toString('base64');
  const { greys, width, height } = await picture.page().evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
    canvas.drawImage(image, 0, 0);
    // One ASCII character a pixel crosses to the test far faster than an array does.
    const { data } = canvas.getImageData(0, 0, width, height);
    const levels = new Uint8Array(width * height).map((_, pixel) => data[4 * pixel] >> 1);
    return { greys: new TextDecoder().decode(levels), width, height };
  }, shot);
  const pixels = new Uint8ClampedArray(4 * greys.length).map((_, at) => 2 * greys.charCodeAt(at >> 2));
  return jsQR(pixels, width, height, { inversionAttempts: 'dontInvert' })?.data;
}
