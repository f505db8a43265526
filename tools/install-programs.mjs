import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser, findProgram, OTHER_PROGRAMS } from './browser.mjs';
import { fail, succeeds } from './shell.mjs';

/** What the LaTeX exports load, and the Debian packages that have them and pdflatex. */
const LATEX_FILES = ['beamer.cls', 'geometry.sty', 'lmodern.sty', 'tikz.sty'];
const LATEX_PACKAGES = 'texlive-latex-recommended texlive-pictures lmodern';

/**
 * Installs the first of the choices that apt has.
 * @param {string[]} choices
 */
function installWithApt(...choices) {
  const isRoot = process.getuid?.() === 0;
  if (!findProgram(['apt-get']) || !(isRoot || findProgram(['sudo']))) return false;
  const apt = `${isRoot ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get`;
  // One broken source fails the update, and the others may still have the packages.
  succeeds(`${apt} update`);
  return choices.some((packages) => succeeds(`${apt} install -y --no-install-recommends ${packages}`));
}

export async function installChromium() {
  if (findBrowser()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath()) || succeeds('npx playwright install chromium')) return;
  if (installWithApt('chromium-headless-shell', 'chromium')) return;
  fail('Could not install a browser. Install Chromium or Chrome, or name one in MAXIMIN_BROWSER.');
}

export function installLatex() {
  const isReady = () =>
    findProgram(['pdflatex']) && LATEX_FILES.every((file) => spawnSync('kpsewhich', [file]).status === 0);
  if (isReady() || (installWithApt(LATEX_PACKAGES) && isReady())) return;
  fail(`The LaTeX tests need pdflatex with ${LATEX_FILES.join(', ')} (in Debian, ${LATEX_PACKAGES}).`);
}

export function installWebKitAndFirefox() {
  const missing = () => Object.values(OTHER_PROGRAMS).filter(({ names }) => !findProgram(names));
  if (missing().length === 0) return;
  installWithApt(
    missing()
      .map(({ debian }) => debian)
      .join(' '),
  );
  if (missing().length === 0) return;
  fail(
    [
      'The tests in WebKit and Firefox need these programs on the PATH:',
      ...missing().map(({ names, debian }) => `  ${names.join(' or ')} (in Debian, the package ${debian})`),
      'They install themselves on Debian, as root or with sudo. WebKitWebDriver exists only for Linux.',
    ].join('\n'),
  );
}
