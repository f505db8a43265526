import { launch } from 'puppeteer-core';
import { findProgram, OTHER_PROGRAMS } from '../../tools/browser.mjs';
import type { Driver, Engine } from './driver';

/** Firefox, over WebDriver BiDi. */
export async function startFirefox(): Promise<Engine> {
  const executablePath = findProgram(OTHER_PROGRAMS.firefox.names);
  const browser = await launch({ browser: 'firefox', executablePath, timeout: 90_000 });
  const open = async (): Promise<Driver> => {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    return {
      goto: (address) => page.goto(address),
      reload: () => page.reload(),
      resize: (width, height) => page.setViewport({ width, height }),
      evaluate: <Result>(expression: string) => page.evaluate(expression) as Promise<Result>,
      async press([first, ...rest]) {
        await page.mouse.move(first.x, first.y);
        await page.mouse.down();
        for (const { x, y } of rest) await page.mouse.move(x, y);
        await page.mouse.up();
      },
      type: (text) => page.keyboard.type(text),
      chooseFile: async (selector, path) => (await page.$(selector as 'input')).uploadFile(path),
      screenshot: () => page.screenshot(),
      close: () => context.close(),
    };
  };
  return { open, close: () => browser.close() };
}
