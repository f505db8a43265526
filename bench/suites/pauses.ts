import type { Browser, JSHandle, Page } from '@playwright/test';
import { generateValues, seededRandom } from '../../src/engine';
import { inTurns } from '../baseline';
import { openInstance, SMALL } from '../browser/explore';
import { VERSIONS, withVersions } from '../browser/versions';
import { formatSpread, printTable } from '../report';

const VALUES = generateValues({ ...SMALL, agents: 200, goods: 2000 }, seededRandom(2));
/** The address and storage are written after the verdicts show. */
const AFTERWARDS_MS = 2000;
const COMPARE_MS = 5000;
const ROUNDS = 3;

type Entrance = 'file' | 'paste' | 'paste in the grid';

/**
 * The milliseconds of the longest task on the page's own thread during `action`, from the Long Tasks API; 0 if none
 * took 50. Tracing would lengthen the tasks that it measures.
 */
async function longestTask(page: Page, action: () => Promise<void>): Promise<number> {
  const durations = await page.evaluateHandle(() => {
    const seen: number[] = [];
    new PerformanceObserver((list) =>
      seen.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
    return seen;
  });
  await action();
  return Math.max(0, ...(await durations.jsonValue()));
}

function prepare(page: Page, entrance: Entrance): Promise<JSHandle<DataTransfer>> {
  // Decimals take several times as long to read as whole numbers.
  const lines = VALUES.map((row) =>
    entrance === 'file' ? row.map((value) => `${value}.25`).join(',') : row.join('\t'),
  );
  return page.evaluateHandle(
    ([content, way]) => {
      const data = new DataTransfer();
      if (way === 'file') data.items.add(new File([content], 'values.csv'));
      else data.setData('text/plain', content);
      return data;
    },
    [lines.join('\n'), entrance],
  );
}

async function bringIn(page: Page, data: JSHandle<DataTransfer>, entrance: Entrance): Promise<void> {
  // A timer keeps the driver's own work out of the task.
  await data.evaluate((transfer, way) => {
    const options = { bubbles: true, cancelable: true, dataTransfer: transfer, clipboardData: transfer };
    const event = way === 'file' ? new DragEvent('drop', options) : new ClipboardEvent('paste', options);
    setTimeout(() => document.body.dispatchEvent(event));
  }, entrance);
  if (entrance !== 'paste in the grid')
    await page.locator('dialog button[aria-disabled=false]', { hasText: 'Import' }).click();
  await page.locator('[aria-rowcount="201"]').waitFor();
  await page.locator('[data-notion=gmms]:is([aria-label*=holds], [aria-label*=fails])').waitFor();
  await page.waitForTimeout(AFTERWARDS_MS);
}

async function compare(page: Page): Promise<void> {
  await page.locator('nav button', { hasText: 'Compare' }).click();
  await page.locator('section[aria-label=Compare]').waitFor();
  await page.waitForTimeout(COMPARE_MS);
}

/** The longest task of the import and, after a file, that of Compare. */
async function measure(browser: Browser, address: string, entrance: Entrance): Promise<number[]> {
  const page = await openInstance(browser, address, SMALL);
  if (entrance === 'paste in the grid') await page.locator('[data-cell="0,0"]').click();
  const data = await prepare(page, entrance);
  const longest = [await longestTask(page, () => bringIn(page, data, entrance))];
  if (entrance === 'file') longest.push(await longestTask(page, () => compare(page)));
  await page.close();
  return longest;
}

export const title = 'the longest task on the page at 200×2,000';

export function run(): Promise<void> {
  return withVersions(async (browser, addresses) => {
    const rows = [];
    for (const entrance of ['paste', 'paste in the grid', 'file'] as const) {
      const results = await inTurns(addresses, ROUNDS, (address) => measure(browser, address, entrance));
      const row = (name: string, part: number): string[] => [
        name,
        ...results.map((rounds) => formatSpread(rounds.map((longest) => longest[part]))),
      ];
      rows.push(row(`Import: ${entrance}`, 0));
      if (entrance === 'file') rows.push(row('Compare', 1));
    }
    printTable(['Longest task', ...VERSIONS.map((name) => `${name}: median, worst`)], ...rows);
  });
}
