// Records the README's animation and the picture of a link's preview from the built app. It needs ffmpeg on the PATH.
import { execFileSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { findBrowser, findProgram } from './browser.mjs';
import { fail } from './shell.mjs';

const FRAMES_A_SECOND = 20;
/** Time for a worker's answer and a lazy panel, which the page's stopped clock does not cover. */
const LOADING_MS = 1500;

const ffmpeg = findProgram(['ffmpeg', 'ffmpeg.exe']) ?? fail('The animation needs ffmpeg on the PATH.');
const server = await preview({ logLevel: 'warn', preview: { host: '127.0.0.1' } });
const browser = await chromium.launch({ executablePath: findBrowser() });

/**
 * Presents the opening instance at the cycle before its first swap.
 * @param {{ width: number, height: number }} viewport
 */
async function openAtCycle(viewport) {
  const page = await browser.newPage({ viewport, serviceWorkers: 'block' });
  await page.clock.install();
  await page.goto(server.resolvedUrls?.local[0] ?? '');
  await page.getByRole('button', { name: 'Skip to the verdicts' }).click();
  await page.getByRole('button', { name: 'Next swap' }).click();
  await page.getByRole('button', { name: 'Present' }).click();
  await page.getByRole('button', { name: /^PO fails/ }).waitFor();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(LOADING_MS);
  return page;
}

/** The page's clock moves one frame at a time, so a slow machine gives the same animation. */
async function recordSwap() {
  const page = await openAtCycle({ width: 1120, height: 590 });
  await page.clock.pauseAt(Date.now() + 1000);
  /** @type {Buffer[]} */
  const frames = [];
  /** @param {number} seconds */
  const record = async (seconds) => {
    for (let frame = 0; frame < seconds * FRAMES_A_SECOND; frame++) {
      frames.push(await page.screenshot());
      await page.clock.runFor(1000 / FRAMES_A_SECOND);
    }
  };
  await record(2);
  await page.keyboard.press('ArrowRight');
  await record(3);
  await page.keyboard.press('End');
  await record(2);
  await page.getByRole('button', { name: /^GMMS fails/ }).dispatchEvent('click');
  await page.waitForTimeout(LOADING_MS);
  await record(5);
  return Buffer.concat(frames);
}

const card = await openAtCycle({ width: 1200, height: 630 });
await card.screenshot({ path: 'public/preview.jpg', quality: 85 });
const input = ['-f', 'image2pipe', '-framerate', `${FRAMES_A_SECOND}`, '-i', '-'];
const palette = 'split[a][b];[a]palettegen[palette];[b][palette]paletteuse=dither=none';
execFileSync(ffmpeg, ['-y', '-loglevel', 'error', ...input, '-vf', palette, 'docs/swap.gif'], {
  input: await recordSwap(),
});
await browser.close();
await server.close();
