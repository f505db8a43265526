import { expect, type Page } from '@playwright/test';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { digestOf } from '../tools/content-policy.mjs';
import { reachVerdicts, test as base } from './app';

export const FOLDER = '/teaching/fair%20division/';
export const PAGE = `${FOLDER}index.html`;
const WORKER = `${FOLDER}service-worker.js`;
/** The list of files that the build writes into the service worker. */
const FILE_LIST = /\[\{"revision".*?\}\]/;
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** By path. */
type Files = Map<string, Buffer>;

interface Host {
  address: string;
  up: boolean;
  files: Files;
  readonly redirects: Map<string, string>;
}

/** The build as a release. In a later one every script has another name, and the old ones are gone. */
export function release(version: number): Files {
  const assets = readdirSync('dist/app/assets').map((name) => `assets/${name}`);
  const paths = [...readdirSync('dist/app').filter((name) => name !== 'assets'), ...assets];
  const rename = (text: string) => text.replace(/(-[\w-]{8})\.js\b/g, `$1.${version}.js`);
  const rewrite = (text: string) =>
    rename(text)
      .replace('<html', `<html data-version="${version}"`)
      .replace(/("revision":"\w+)/g, `$1${version}`);
  const files: Files = new Map(
    paths.map((path) => {
      const content = readFileSync(`dist/app/${path}`);
      const changes = path === 'index.html' || path.endsWith('.js');
      return [FOLDER + rename(path), changes ? Buffer.from(rewrite(content.toString())) : content];
    }),
  );
  // Renaming changed the scripts, and so their digests. Only digests that were right are carried over.
  let worker = String(files.get(WORKER));
  for (const path of assets) {
    const [built, renamed] = [readFileSync(`dist/app/${path}`), files.get(FOLDER + rename(path)) as Buffer];
    worker = worker.replace(digestOf(built), digestOf(renamed));
  }
  return files.set(WORKER, Buffer.from(worker));
}

/** The same files under the first release's service worker, which verified nothing. */
export function withFirstWorker(files: Files): Files {
  const [list] = FILE_LIST.exec(String(files.get(WORKER))) as RegExpExecArray;
  const worker = readFileSync('src/testing/version1/service-worker.txt', 'utf8');
  return files.set(WORKER, Buffer.from(worker.replace('self.__WB_MANIFEST', () => list)));
}

/**
 * A static host of the test's own, which can go down and publish. It forbids caching, so only the app can keep files.
 * It serves the folder's page with or without the slash.
 */
export const test = base.extend<{ host: Host }>({
  async host({ context }, run) {
    const host: Host = { address: '', up: true, files: release(1), redirects: new Map() };
    const server = createServer((request, response) => {
      if (!host.up) return request.destroy();
      const asked = String(request.url).split('?')[0];
      const location = host.redirects.get(asked);
      if (location) return response.writeHead(302, { location }).end();
      const path = [asked, `${asked}/`].includes(FOLDER) ? PAGE : asked;
      const body = host.files.get(path);
      const headers = { 'Content-Type': TYPES[extname(path)] ?? 'text/plain', 'Cache-Control': 'no-store' };
      response.writeHead(body ? 200 : 404, headers).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.address = `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`;
    await run(host);
    await context.setOffline(true);
    server.close().closeAllConnections();
  },
});

export async function visit(page: Page, address: string) {
  await page.goto(address);
  await reachVerdicts(page);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
}

export async function publish(page: Page, host: Host, version: number) {
  host.files = release(version);
  await page.evaluate(() => dispatchEvent(new Event('online')));
}

export const offer = (page: Page) => page.getByText('A new version is ready');
export const expectVersion = (page: Page, version: number) =>
  expect(page.locator('html')).toHaveAttribute('data-version', `${version}`);
