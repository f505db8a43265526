import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, messageOf, quote } from '../engine';
import { readInteger } from '../formats/parameter';
import { parseFlags, readFlag, UsageError, type Command } from './command';

const HOST = '127.0.0.1';
/** The browser stores work per address, so the same port is tried first every time. */
const DEFAULT_PORT = 4718;

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

export const serveCommand: Command = {
  usage: '[--port N]',
  help: `Serve the app on ${HOST} and print its address.
  --port N               0 is any free port (default: ${DEFAULT_PORT}, or a free one if that is taken)`,

  async run(words) {
    const { flags, operands } = parseFlags(words, ['port']);
    if (operands.length > 0) throw new UsageError(`${quote(operands[0])} was not expected`);
    const port = readFlag(flags, 'port', (text) => readInteger(text, 0, 65535));
    const server = createServer(respondWith(loadApp()));
    await listen(server, port ?? DEFAULT_PORT).catch((error: unknown) => {
      if (port === undefined) return listen(server, 0);
      const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
      throw new InputError(
        `port ${port} ${taken ? 'is in use' : `is not available (${messageOf(error)})`}; choose another with --port`,
      );
    });
    console.log(`http://${HOST}:${(server.address() as AddressInfo).port}/`);
  },
};

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, HOST), 'listening');
}

/** The whole app by address. A request is only ever looked up here, so none can reach another file. */
function loadApp(): Map<string, Buffer> {
  const folder = join(fileURLToPath(import.meta.url), '../../app');
  if (!existsSync(join(folder, 'index.html')))
    throw new InputError('the app is not built; run npm run build');
  return new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [encodeURI(`/${path.replaceAll(sep, '/')}`), readFileSync(join(folder, path))]),
  );
}

function respondWith(files: ReadonlyMap<string, Buffer>): RequestListener {
  return ({ method, url = '/' }, response) => {
    const path = url.split('?')[0].replace(/\/$/, '/index.html');
    const body = files.get(path);
    if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (!body) response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    else {
      response.writeHead(200, {
        'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
        'Content-Length': body.length,
        // The names of assets hold a hash of their content.
        'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
        'X-Content-Type-Options': 'nosniff',
      });
      response.end(body);
    }
  };
}
