import { chromium, type Browser, type Page } from '@playwright/test';
import { build, preview } from 'vite';
import { createDoc } from '../../src/document/document';
import { START_VIEW } from '../../src/document/view';
import { createInstance, generateValues, indices, seededRandom } from '../../src/engine';
import type { Recipe } from '../../src/engine/model/generate';
import { writeLink } from '../../src/formats/link/write';
import { formatTime, median, printTable } from '../report';
import { findBrowser } from '../../tools/browser.mjs';

const SIZES = [
  [10, 30],
  [20, 100],
  [200, 2000],
] as const;
const EDITS = 12;
const PLAYBACK_MS = 12_000;
/** At 60 Hz a frame comes every 16.7 ms, so a gap of one and a half means that one was missed. */
const LATE_MS = 25;

async function openInstance(browser: Browser, address: string, recipe: Recipe): Promise<Page> {
  const doc = createDoc(createInstance(generateValues(recipe, seededRandom(1))));
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  const hash = await writeLink({ doc, view: START_VIEW, page: 'explore', layout: 'full', params: {} });
  await page.goto(address + hash);
  await page.getByRole('button', { name: /^EF1 holds/ }).waitFor();
  return page;
}

/** The share of frames on time during playback, which starts while the workers are still checking. */
async function framesOnTime(page: Page, speed: string): Promise<number> {
  await page.getByLabel('Speed').selectOption(speed);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  const gaps = await page.evaluate(async (duration) => {
    const times = [await new Promise(requestAnimationFrame)];
    while (times[times.length - 1] - times[0] < duration)
      times.push(await new Promise(requestAnimationFrame));
    return times.slice(1).map((time, index) => time - times[index]);
  }, PLAYBACK_MS);
  await page.keyboard.press('Home');
  return gaps.filter((gap) => gap < LATE_MS).length / gaps.length;
}

/** From the Enter key to the next frame, and to the frame that shows the new GMMS verdict. */
async function timeEdit(page: Page, edit: number): Promise<{ echo: number; verdict: number }> {
  await page.locator(`[data-cell="${edit % 5},${edit % 3}"]`).click();
  await page.keyboard.type(`${1001 + edit}`);
  const timing = await page.evaluateHandle(() => {
    const painted = (): Promise<number> =>
      new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))));
    const pressed = new Promise<number>((done) =>
      addEventListener('keydown', ({ timeStamp }) => done(timeStamp), { once: true, capture: true }),
    );
    const mark = document.querySelector('[data-notion=gmms]') ?? document.body;
    const decided = new Promise((done) => {
      const check = (): unknown => /holds|fails/.test(mark.ariaLabel ?? '') && done(null);
      new MutationObserver(check).observe(mark, { attributeFilter: ['aria-label'] });
      setTimeout(done, 10_000);
    });
    return { times: Promise.all([pressed, pressed.then(painted), decided.then(painted)]) };
  });
  await page.keyboard.press('Enter');
  const [start, echoed, decided] = await timing.evaluate(({ times }) => times);
  return { echo: echoed - start, verdict: decided - start };
}

export const title = 'playback and editing in headless Chromium, on the production build';

export async function run(): Promise<void> {
  await build({ logLevel: 'warn' });
  const server = await preview({ logLevel: 'warn', preview: { host: '127.0.0.1' } });
  const chrome = await chromium.launch({ executablePath: findBrowser() });
  const rows = [];
  const spread = (times: number[]): string =>
    `${formatTime(median(times))}, ${formatTime(Math.max(...times))}`;
  for (const [agents, goods] of SIZES) {
    for (const sameOrder of [false, true]) {
      const recipe = { distribution: 'uniform', agents, goods, sameOrder, top: 1000 } as const;
      const page = await openInstance(chrome, server.resolvedUrls?.local[0] ?? '', recipe);
      const onTime = [await framesOnTime(page, '1×'), await framesOnTime(page, '4×')];
      const edits = [];
      for (const edit of indices(EDITS)) edits.push(await timeEdit(page, edit));
      await page.close();
      rows.push([
        `${agents}×${goods}${sameOrder ? ' same-order' : ''}`,
        ...onTime.map((part) => `${(100 * part).toFixed(1)}%`),
        spread(edits.map(({ echo }) => echo)),
        spread(edits.map(({ verdict }) => verdict)),
      ]);
    }
  }
  await chrome.close();
  await server.close();
  const edits = ['screen', 'GMMS verdict'].map((end) => `Edit to ${end}: median, worst`);
  printTable(['Instance', 'Frames on time, 1×', 'At 4×', ...edits], ...rows);
}
