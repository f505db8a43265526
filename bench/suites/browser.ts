import type { Page } from '@playwright/test';
import { indices } from '../../src/engine';
import { openInstance, timeEdit } from '../browser/explore';
import { VERSIONS, withVersions } from '../browser/versions';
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

async function measure(page: Page): Promise<string[]> {
  const onTime = [await framesOnTime(page, '1×'), await framesOnTime(page, '4×')];
  const edits = [];
  for (const edit of indices(EDITS)) edits.push(await timeEdit(page, edit));
  await page.close();
  return [
    ...onTime.map((part) => `${(100 * part).toFixed(1)}%`),
    formatSpread(edits.map(({ echo }) => echo)),
    formatSpread(edits.map(({ verdict }) => verdict)),
  ];
}

export const title = 'playback and editing in headless Chromium, on the production build';

export function run(): Promise<void> {
  return withVersions(async (browser, addresses) => {
    const rows = [];
    for (const [agents, goods] of SIZES) {
      for (const sameOrder of [false, true]) {
        const recipe = { distribution: 'uniform', agents, goods, sameOrder, top: 1000 } as const;
        const name = `${agents}×${goods}${sameOrder ? ' same-order' : ''}`;
        for (const [version, address] of addresses.entries())
          rows.push([
            name,
            VERSIONS[version],
            ...(await measure(await openInstance(browser, address, recipe))),
          ]);
      }
    }
    const edits = ['screen', 'GMMS verdict'].map((end) => `Edit to ${end}: median, worst`);
    printTable(['Instance', 'Version', 'Frames on time, 1×', 'At 4×', ...edits], ...rows);
  });
}
