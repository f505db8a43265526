// Installs whatever a fresh clone lacks: the packages, and Chromium (--browser), all three engines (--browsers) or
// pdflatex (--latex).
// An old Node must parse this file to be told that it is too old, so newer syntax stays in what is imported later.
import './check-node.mjs';
import { existsSync, statSync } from 'node:fs';
import { fail, succeeds } from './shell.mjs';

function installPackages() {
  const receipt = 'node_modules/.package-lock.json';
  if (existsSync(receipt) && statSync(receipt).mtimeMs >= statSync('package-lock.json').mtimeMs) return;
  if (!succeeds('npm ci --ignore-scripts --include=dev --no-audit --no-fund'))
    fail('Could not install the packages.');
}

async function installPrograms() {
  const flag = process.argv[2];
  if (!flag) return;
  const { installChromium, installLatex, installWebKitAndFirefox } = await import('./install-programs.mjs');
  if (flag === '--latex') return installLatex();
  if (flag === '--browsers') installWebKitAndFirefox();
  await installChromium();
}

installPackages();
void installPrograms();
