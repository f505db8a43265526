import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The headless shell opens a page in a third of the time.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

/** What the tests in WebKit and Firefox run, and the Debian package of each. */
export const OTHER_PROGRAMS = {
  webkit: { names: ['WebKitWebDriver'], debian: 'webkit2gtk-driver' },
  display: { names: ['Xvfb'], debian: 'xvfb' },
  firefox: { names: ['firefox-esr', 'firefox'], debian: 'firefox-esr' },
};

/**
 * The first of these programs that is on the PATH.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/**
 * The browser named in MAXIMIN_BROWSER, else Chromium or Chrome on the PATH.
 * Undefined leaves the choice to Playwright, which uses its own download.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const named = process.env.MAXIMIN_BROWSER;
  if (named && existsSync(named)) return named;
  const found = findProgram(named ? [named] : NAMES);
  if (named && !found) throw new Error(`MAXIMIN_BROWSER names "${named}", which does not exist.`);
  return found;
}
