import type { Browser } from '@playwright/test';
import { inTurns } from '../baseline';
import { linkTo, SMALL } from '../browser/explore';
import { VERSIONS, withVersions } from '../browser/versions';
import { formatSpread, printTable } from '../report';

const NETWORK = { bitsPerSecond: 1_600_000, latencyMs: 150 };
const CPU_SLOWDOWN = 4;
const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };
const VISITS = 8;

interface Visit {
  readonly content: number;
  readonly verdict: number;
}

/** Runs in the page before its own scripts. The introduction hides the verdict, so it is skipped as soon as it can be. */
function watchForVerdict(): void {
  const verdict = new Promise<number>((done) => {
    const observer = new MutationObserver(() => {
      const buttons = [...document.querySelectorAll<HTMLElement>('#root button')];
      buttons.find(({ textContent }) => textContent === 'Skip the intro')?.click();
      if (!buttons.some(({ textContent }) => /GMMS.*ratio \d/.test(textContent))) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => done(performance.now())));
    });
    observer.observe(document, { subtree: true, childList: true, characterData: true });
  });
  const content = new Promise<number>((done) =>
    new PerformanceObserver((list) => {
      for (const { startTime } of list.getEntriesByName('first-contentful-paint')) done(startTime);
    }).observe({ type: 'paint' }),
  );
  Object.assign(window, { visit: Promise.all([content, verdict]) });
}

async function visit(browser: Browser, address: string): Promise<Visit> {
  const page = await browser.newPage(PHONE);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await page.addInitScript(watchForVerdict);
  await page.goto(address);
  const [content, verdict] = await page.evaluate<number[]>('visit');
  await page.close();
  return { content, verdict };
}

export const title = 'a first visit on a slow phone';

export function run(): Promise<void> {
  return withVersions(async (browser, addresses) => {
    const rows = [];
    for (const [arrival, hash] of [
      ['Front page', ''],
      ['Link to 10×30', await linkTo(SMALL)],
    ]) {
      const visits = await inTurns(addresses, VISITS, (address) => visit(browser, address + hash));
      rows.push(
        ...VERSIONS.map((name, version) => [
          arrival,
          name,
          formatSpread(visits[version].map(({ content }) => content)),
          formatSpread(visits[version].map(({ verdict }) => verdict)),
        ]),
      );
    }
    printTable(
      ['Arrival', 'Version', 'First content: median, worst', 'First verdict: median, worst'],
      ...rows,
    );
  }, NETWORK);
}
