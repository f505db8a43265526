import { chromium, type Page } from '@playwright/test';
import { build, preview } from 'vite';
import { indices } from '../../src/engine';
import { findBrowser } from '../../tools/browser.mjs';
import { openInstance, timeEdit } from '../browser/explore';
import { formatSpread, printTable } from '../report';

const SIZES = [
  [10, 30],
  [20, 100],
  [200, 2000],
] as const;
const EDITS = 12;
const PLAYBACK_MS = 12_000;
/** At 60 Hz a frame comes every 16.7 ms, so a gap of one and a half means that one was missed. */
const LATE_MS = 25;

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

export const title = 'playback and editing in headless Chromium, on the production build';

export async function run(): Promise<void> {
  await build({ logLevel: 'warn' });
  const server = await preview({ logLevel: 'warn', preview: { host: '127.0.0.1' } });
  const chrome = await chromium.launch({ executablePath: findBrowser() });
  const rows = [];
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
        formatSpread(edits.map(({ echo }) => echo)),
        formatSpread(edits.map(({ verdict }) => verdict)),
      ]);
    }
  }
  await chrome.close();
  await server.close();
  const edits = ['screen', 'GMMS verdict'].map((end) => `Edit to ${end}: median, worst`);
  printTable(['Instance', 'Frames on time, 1×', 'At 4×', ...edits], ...rows);
}
