import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect } from '@playwright/test';
import { findProgram, OTHER_PROGRAMS } from '../../tools/browser.mjs';
import type { Driver, Engine, Point } from './driver';

const ENTER = '\ue007';

/** WebKitGTK, over WebDriver. It has no headless mode, so it gets a display of its own. */
export async function startWebKit(): Promise<Engine> {
  const display = spawn(
    findProgram(OTHER_PROGRAMS.display.names),
    ['-displayfd', '1', '-screen', '0', '2048x1280x24', '-nolisten', 'tcp'],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  );
  const [number] = await once(display.stdout, 'data');
  const port = await freePort();
  const server = spawn(findProgram(OTHER_PROGRAMS.webkit.names), [`--port=${port}`], {
    stdio: 'ignore',
    env: {
      ...process.env,
      DISPLAY: `:${parseInt(number)}`,
      GDK_BACKEND: 'x11',
    },
  });
  const address = `http://127.0.0.1:${port}`;
  return {
    async open() {
      await expect(() => request('GET', `${address}/status`)).toPass({ timeout: 20_000 });
      const { sessionId } = await request('POST', `${address}/session`, { capabilities: {} });
      return driverOf(`${address}/session/${sessionId}`);
    },
    async close() {
      server.kill();
      display.kill();
    },
  };
}

function driverOf(session: string): Driver {
  const post = (command: string, body = {}) => request('POST', `${session}/${command}`, body);
  const evaluate = (expression: string) => post('execute/sync', { script: `return ${expression}`, args: [] });
  const move = ({ x, y }: Point) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  return {
    goto: (url) => post('url', { url }),
    reload: () => post('refresh'),
    resize: (width, height) =>
      expect(async () => {
        const outer = await request('GET', `${session}/window/rect`);
        const inner = await evaluate('[innerWidth, innerHeight]');
        await post('window/rect', {
          width: outer.width + width - inner[0],
          height: outer.height + height - inner[1],
        });
        expect(await evaluate('[innerWidth, innerHeight]')).toEqual([width, height]);
      }).toPass({ timeout: 20_000 }),
    evaluate,
    press([first, ...rest]) {
      const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      const actions = [move(first), down, ...rest.map(move), up];
      return post('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    type(text) {
      const actions = Array.from(text.replaceAll('\n', ENTER)).flatMap((value) =>
        ['keyDown', 'keyUp'].map((type) => ({ type, value })),
      );
      return post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    async chooseFile(selector, path) {
      const [element] = Object.values<string>(
        await post('element', { using: 'css selector', value: selector }),
      );
      await post(`element/${element}/value`, { text: path });
    },
    screenshot: async () => Buffer.from(await request('GET', `${session}/screenshot`), 'base64'),
    close: () => request('DELETE', session),
  };
}

async function request(method: string, url: string, body?: object) {
  const response = await fetch(url, {
    method,
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(30_000),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error} ${value.message}`);
  return value;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
