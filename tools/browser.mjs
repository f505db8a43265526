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

/**
 * The browser named in MAXIMIN_BROWSER, else Chromium or Chrome on the PATH.
 * Undefined leaves the choice to Playwright, which uses its own download.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const named = process.env.MAXIMIN_BROWSER;
  if (named && existsSync(named)) return named;
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = (named ? [named] : NAMES)
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  if (named && !found) throw new Error(`MAXIMIN_BROWSER names "${named}", which does not exist.`);
  return found;
}
