import { chromium, type Browser } from '@playwright/test';
import { join } from 'node:path';
import { build } from 'vite';
import { findBrowser } from '../../tools/browser.mjs';
import { BASELINE, baselineFolder } from '../baseline';
import { serve, type Network } from './host';

/** The order in which `inTurns` gives its results. */
export const VERSIONS = [BASELINE, 'Today'];

let built: Promise<unknown> | undefined;

/** Runs `work` with Chromium, and the addresses of the baseline's app and of today's. */
export async function withVersions(
  work: (browser: Browser, addresses: readonly string[]) => Promise<void>,
  network?: Network,
): Promise<void> {
  await (built ??= build({ logLevel: 'warn' }));
  const hosts = await Promise.all(
    [baselineFolder(), '.'].map((root) => serve(join(root, 'dist/app'), network)),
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

/** Measures each version once a round, and changes which goes first, so that the machine's load falls on both alike. */
export async function inTurns<Version, Result>(
  versions: readonly Version[],
  rounds: number,
  measure: (version: Version, round: number) => Promise<Result>,
): Promise<Result[][]> {
  const results = versions.map((): Result[] => []);
  for (let round = 0; round < rounds; round++) {
    const order = [...versions.entries()];
    for (const [place, version] of round % 2 === 0 ? order : order.reverse())
      results[place].push(await measure(version, round));
  }
  return results;
}
