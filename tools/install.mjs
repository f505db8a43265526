// Installs whatever a fresh clone lacks: the packages, with --browser Chromium, and with --browsers all three engines.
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

async function installBrowsers() {
  const all = process.argv.includes('--browsers');
  if (!all && !process.argv.includes('--browser')) return;
  const { installChromium, installWebKitAndFirefox } = await import('./install-browsers.mjs');
  if (all) installWebKitAndFirefox();
  await installChromium();
}

installPackages();
void installBrowsers();
