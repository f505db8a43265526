// Installs whatever a fresh clone lacks: the packages, and with --browser one to test in.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findBrowser } from './browser.mjs';

/** @param {string} command */
function succeeds(command) {
  return spawnSync(command, { shell: true, stdio: 'inherit', timeout: 900_000 }).status === 0;
}

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(1);
}

function installPackages() {
  const receipt = 'node_modules/.package-lock.json';
  if (existsSync(receipt) && statSync(receipt).mtimeMs >= statSync('package-lock.json').mtimeMs) return;
  if (!succeeds('npm ci --ignore-scripts --include=dev --no-audit --no-fund'))
    fail('Could not install the packages.');
}

async function installBrowser() {
  if (findBrowser()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath()) || succeeds('npx playwright install chromium')) return;
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  const install = `${sudo}apt-get install -y`;
  if (succeeds(`${sudo}apt-get update && (${install} chromium-headless-shell || ${install} chromium)`))
    return;
  fail('Could not install a browser. Install Chromium or Chrome, or name one in MAXIMIN_BROWSER.');
}

installPackages();
if (process.argv.includes('--browser')) await installBrowser();
