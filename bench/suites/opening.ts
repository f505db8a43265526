import type { Browser, Page } from '@playwright/test';
import { inTurns } from '../baseline';
import { openInstance, SMALL } from '../browser/explore';
import { VERSIONS, withVersions } from '../browser/versions';
import { formatTime, median, printTable } from '../report';

const ROUNDS = 3;

/** What is opened, the button that opens it, and an element that shows once it is open. */
const OPENINGS = [
  ['Menu', 'header button[aria-label=Menu]', '[role=menuitem]'],
  ['Share', 'header button:has-text("Share")', 'dialog[open]'],
  ['Evidence', '[data-notion=gmms]', '[aria-label=Evidence]'],
  ['Compare', 'nav button:has-text("Compare")', 'section[aria-label=Compare]'],
  ['Lessons', 'nav button:has-text("Lessons")', 'main ol li'],
] as const;

function timeOpening(page: Page, button: string, shown: string): Promise<number> {
  return page.locator(button).evaluate(async (element: HTMLElement, selector) => {
    const start = performance.now();
    element.click();
    do await new Promise(requestAnimationFrame);
    while (!document.querySelector(selector));
    await new Promise((painted) => setTimeout(painted));
    return performance.now() - start;
  }, shown);
}

async function openAll(browser: Browser, address: string): Promise<number[]> {
  const page = await openInstance(browser, address, SMALL);
  const times = [];
  for (const [, button, shown] of OPENINGS) {
    times.push(await timeOpening(page, button, shown));
    await page.keyboard.press('Escape');
  }
  await page.close();
  return times;
}

export const title = 'from a press to the page, menu or dialog on its first use';

export function run(): Promise<void> {
  return withVersions(async (browser, addresses) => {
    const results = await inTurns(addresses, ROUNDS, (address) => openAll(browser, address));
    printTable(
      ['Opened', ...VERSIONS],
      ...OPENINGS.map(([name], place) => [
        name,
        ...results.map((rounds) => formatTime(median(rounds.map((times) => times[place])))),
      ]),
    );
  });
}
