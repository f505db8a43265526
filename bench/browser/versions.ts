import { chromium, type Browser } from '@playwright/test';
import { join } from 'node:path';
import { build } from 'vite';
import { findBrowser } from '../../tools/browser.mjs';
import { checkOut, OPTIONS } from '../baseline';
import { serve, type Network } from './host';

const BASELINES = OPTIONS.baseline ? [OPTIONS.baseline] : [];
export const VERSIONS = [...BASELINES, 'Today'];

let built: Promise<unknown> | undefined;

/** Runs `work` with Chromium, and the address of the app in each of `VERSIONS`. */
export async function withVersions(
  work: (browser: Browser, addresses: readonly string[]) => Promise<void>,
  network?: Network,
): Promise<void> {
  await (built ??= build({ logLevel: 'warn' }));
  const hosts = await Promise.all(
    [...BASELINES.map(checkOut), '.'].map((root) => serve(join(root, 'dist/app'), network)),
  );
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    await work(
      browser,
      hosts.map(({ address }) => address),
    );
  } finally {
    await browser.close();
    for (const host of hosts) host.close();
  }
}
