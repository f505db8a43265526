import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';

export interface Network {
  readonly bitsPerSecond: number;
  /** From each request to its first byte. */
  readonly latencyMs: number;
}

export interface Host {
  readonly address: string;
  readonly close: () => void;
}

const TEXT_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const TICK_MS = 5;

type Send = (response: ServerResponse, body: Buffer) => void;

/** Serves a build as a static host does. It limits the network itself, since Chromium's limits may miss workers. */
export async function serve(folder: string, network?: Network): Promise<Host> {
  const files = new Map<string, { body: Buffer; headers: Record<string, string> }>();
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!statSync(join(folder, path)).isFile()) continue;
    const [content, type] = [readFileSync(join(folder, path)), TEXT_TYPES[extname(path)]];
    files.set(`/${path.replaceAll(sep, '/')}`, {
      body: type ? gzipSync(content) : content,
      headers: type ? { 'Content-Type': type, 'Content-Encoding': 'gzip' } : {},
    });
  }
  const send: Send = network ? limitedTo(network) : (response, body) => response.end(body);
  const server = createServer(({ url = '/' }, response) => {
    const file = files.get(url === '/' ? '/index.html' : url);
    response.writeHead(file ? 200 : 404, { ...file?.headers, 'Cache-Control': 'max-age=600' });
    send(response, file?.body ?? Buffer.alloc(0));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

/** The responses that are under way share the bandwidth equally. */
function limitedTo({ bitsPerSecond, latencyMs }: Network): Send {
  const unsent = new Map<ServerResponse, Buffer>();
  const tick = (last: number): void => {
    const now = performance.now();
    const share = Math.floor(((now - last) * bitsPerSecond) / 8000 / unsent.size);
    for (const [response, body] of unsent) {
      response.write(body.subarray(0, share));
      if (body.length > share && !response.destroyed) unsent.set(response, body.subarray(share));
      else unsent.delete(response.end());
    }
    if (unsent.size > 0) setTimeout(tick, TICK_MS, now);
  };
  return (response, body) =>
    setTimeout(() => {
      if (unsent.size === 0) setTimeout(tick, TICK_MS, performance.now());
      unsent.set(response, body);
    }, latencyMs);
}
