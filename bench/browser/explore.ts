import type { Browser, Page } from '@playwright/test';
import { createDoc } from '../../src/document/document';
import { START_VIEW } from '../../src/document/view';
import { createInstance, generateValues, seededRandom } from '../../src/engine';
import type { Recipe } from '../../src/engine/model/generate';
import { writeLink } from '../../src/formats/link/write';

export const SMALL = { distribution: 'uniform', agents: 10, goods: 30, sameOrder: false, top: 1000 } as const;

/** A fast typist's pace. */
const KEYSTROKE_MS = 60;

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

export interface Edit {
  readonly echo: number;
  readonly verdict: number;
  /** What the timed frame said. */
  readonly label: string | null;
}

/** From the Enter key to the next frame, and to the first frame that shows a GMMS verdict. */
export async function timeEdit(page: Page, edit: number): Promise<Edit> {
  await page.locator(`[data-cell="${edit % 5},${edit % 3}"]`).click();
  await page.keyboard.type(`${1001 + edit}`, { delay: KEYSTROKE_MS });
  const timing = await page.evaluateHandle(() => {
    const mark = document.querySelector('[data-notion=gmms]') ?? document.body;
    const follow = async (start: number): Promise<Edit> => {
      const frames: Promise<number>[] = [];
      do {
        await new Promise(requestAnimationFrame);
        frames.push(new Promise((painted) => setTimeout(() => painted(performance.now() - start))));
      } while (!/holds|fails/.test(mark.ariaLabel ?? '') && performance.now() - start < 10_000);
      const label = mark.ariaLabel;
      return { echo: await frames[0], verdict: await frames[frames.length - 1], label };
    };
    const pressed = new Promise<number>((done) =>
      addEventListener('keydown', ({ timeStamp }) => done(timeStamp), { once: true, capture: true }),
    );
    return { timed: pressed.then(follow) };
  });
  await page.keyboard.press('Enter');
  return timing.evaluate(({ timed }) => timed);
}
