import type { Browser, Page } from '@playwright/test';
import { createDoc } from '../../src/document/document';
import { START_VIEW } from '../../src/document/view';
import { createInstance, generateValues, seededRandom } from '../../src/engine';
import type { Recipe } from '../../src/engine/model/generate';
import { writeLink } from '../../src/formats/link/write';

export const SMALL = { distribution: 'uniform', agents: 10, goods: 30, sameOrder: false, top: 1000 } as const;

export function linkTo(recipe: Recipe): Promise<string> {
  const doc = createDoc(createInstance(generateValues(recipe, seededRandom(1))));
  return writeLink({ doc, view: START_VIEW, page: 'explore', layout: 'full', params: {} });
}

/** Opens Explore in a browser profile of its own, and waits for the first verdicts. */
export async function openInstance(browser: Browser, address: string, recipe: Recipe): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  await page.goto(address + (await linkTo(recipe)));
  await page.getByRole('button', { name: /^EF1 holds/ }).waitFor();
  return page;
}

/** From the Enter key to the next frame, and to the frame that shows the new GMMS verdict. */
export async function timeEdit(page: Page, edit: number): Promise<{ echo: number; verdict: number }> {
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
