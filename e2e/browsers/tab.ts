import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test as base } from '@playwright/test';
import type { Driver, Engine } from './driver';
import { startFirefox } from './firefox';
import { startWebKit } from './webkit';

/** A role, an accessible name and a selector to look within; or a selector, for what has no role. */
export type Target = readonly [role: string, name?: string | RegExp, within?: string] | string;

const ENGINES = { webkit: startWebKit, firefox: startFirefox };
const TWO_FRAMES = 'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))';
const TESTING_LIBRARY = readFileSync(
  createRequire(import.meta.url).resolve('@testing-library/dom/dist/@testing-library/dom.umd.min.js'),
  'utf8',
);

/** A page of the app, whose elements are found by role and name. */
export class Tab {
  constructor(
    readonly driver: Driver,
    private readonly home: string,
  ) {}

  /** Loads the address afresh, even if only its hash differs from the last. */
  async open(address = ''): Promise<void> {
    await this.driver.goto('about:blank');
    await this.driver.goto(new URL(address, this.home).href);
  }

  address(): Promise<string> {
    return this.driver.evaluate('location.href');
  }

  /** Waits for the target, and runs the function on it in the page. */
  async read<Result>(target: Target, reader: (element: Element) => Result): Promise<Result> {
    const script = `${queryOf(target)}.slice(0, 1).map(${reader.toString()})`;
    let results: Result[] = [];
    await expect(async () => {
      if (!(await this.driver.evaluate('"TestingLibraryDom" in window')))
        await this.driver.evaluate(`(function () { ${TESTING_LIBRARY}\n}).call(window)`);
      results = await this.driver.evaluate(script);
      expect(results, String(target)).toHaveLength(1);
    }).toPass({ timeout: 20_000, intervals: [100] });
    return results[0];
  }

  expectText(target: Target, text: string): Promise<void> {
    return expect.poll(() => this.read(target, (element) => element.textContent)).toContain(text);
  }

  /** Where the target is, once it has stopped moving. */
  async box(target: Target): Promise<DOMRect> {
    let last: DOMRect;
    await expect(async () => {
      const before = last;
      // A busy browser answers scripts between frames, and nothing moves then.
      await this.driver.evaluate(TWO_FRAMES);
      last = await this.read(target, (element) => element.getBoundingClientRect().toJSON());
      expect(last).toEqual(before);
    }).toPass({ timeout: 30_000, intervals: [0] });
    return last;
  }

  async click(target: Target): Promise<void> {
    // The first screen's buttons are disabled until the app takes over.
    await expect.poll(() => this.read(target, (element) => element.matches(':disabled'))).toBe(false);
    await this.driver.press([centre(await this.box(target))]);
  }
}

/** An expression for the list of the elements that match. */
function queryOf(target: Target): string {
  if (typeof target === 'string') return `[...document.querySelectorAll('${target}')]`;
  const [role, name, within = 'body'] = target;
  const options = `{ name: ${name instanceof RegExp ? name : JSON.stringify(name)} }`;
  return `TestingLibraryDom.queryAllByRole(document.querySelector('${within}'), '${role}', ${options})`;
}

export function centre({ x, y, width, height }: DOMRect) {
  return { x: x + width / 2, y: y + height / 2 };
}

interface Fixtures {
  tab: Tab;
  /** Closes the last tab, and opens one that shares no storage with it. */
  openTab: () => Promise<Tab>;
}

export const test = base.extend<Fixtures, { engine: Engine }>({
  engine: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, run, { project }) => {
      const engine = await ENGINES[project.name]();
      await run(engine);
      await engine.close();
    },
    { scope: 'worker' },
  ],
  async openTab({ engine, baseURL }, run, info) {
    let driver: Driver | undefined;
    await run(async () => {
      await driver?.close();
      driver = await engine.open();
      await driver.resize(1366, 768);
      return new Tab(driver, baseURL);
    });
    try {
      if (driver && info.status !== 'passed')
        writeFileSync(info.outputPath('failure.png'), await driver.screenshot());
    } finally {
      await driver?.close();
    }
  },
  tab: async ({ openTab }, run) => run(await openTab()),
});
