// The whole app in happy-dom, for component tests. It starts as in a browser, from main.tsx and an address.
// Every action waits until the app is idle, so a test needs no polling. Nothing is laid out, styled or animated.
import '@testing-library/jest-dom/vitest';
import { fireEvent, screen, within, type ByRoleMatcher, type ByRoleOptions } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { readFileSync } from 'node:fs';
import type { Root } from 'react-dom/client';
import { afterEach, expect, vi } from 'vitest';
import { newBrowser } from './browser-storage';
import { FakeWorker, ticks } from './workers';

type Name = string | RegExp;

const roots = vi.hoisted((): Root[] => []);
vi.mock('react-dom/client', async (importOriginal) => {
  const { createRoot } = await importOriginal<typeof import('react-dom/client')>();
  return {
    createRoot(element: HTMLElement) {
      roots.push(createRoot(element));
      return roots.at(-1);
    },
  };
});

const BODY = /<body>(.*?)<noscript>/s.exec(readFileSync('index.html', 'utf8'))[1];
const MATCHING_MEDIA = ['(min-width: 1080px)', '(prefers-reduced-motion: reduce)'];
/** Longer than the app's delays for drawing and announcing, and far shorter than a notice lasts. */
const IDLE_MS = 250;

const user = userEvent.setup({ delay: null, pointerEventsCheck: 0 });
let closeApp = async () => {};
afterEach(() => closeApp());

/** Opens the address in a browser that has stored nothing. */
export async function visit(hash = '') {
  await closeApp();
  newBrowser();
  await start(hash);
}

/** The same, past the introduction that a first visit gets. */
export async function open(hash = '') {
  await visit(hash);
  if (!hash) await press('Skip to the verdicts');
}

async function start(hash: string) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  vi.stubGlobal('requestAnimationFrame', (callback) => setTimeout(callback));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  vi.stubGlobal('Worker', FakeWorker);
  vi.stubGlobal('matchMedia', (query) =>
    Object.assign(new EventTarget(), { matches: MATCHING_MEDIA.includes(query) }),
  );
  vi.spyOn(HTMLElement.prototype, 'clientWidth', 'get').mockReturnValue(640);
  vi.spyOn(HTMLElement.prototype, 'clientHeight', 'get').mockReturnValue(400);
  const errors = vi.spyOn(console, 'error');
  const listening = vi.spyOn(globalThis, 'addEventListener');
  closeApp = async () => {
    closeApp = async () => {};
    for (const root of roots.splice(0)) root.unmount();
    for (const worker of FakeWorker.all.splice(0)) worker.terminate();
    for (const [type, listener, options] of listening.mock.calls)
      removeEventListener(type, listener, options);
    await ticks();
    const logged = [...errors.mock.calls];
    vi.useRealTimers();
    vi.restoreAllMocks();
    expect(logged).toEqual([]);
  };
  history.replaceState(null, '', `/${hash}`);
  document.body.innerHTML = BODY;
  vi.resetModules();
  await import('../main');
  await idle();
}

/** Waits until time can pass with no change to the page and no call to a worker. */
async function idle() {
  let changes = 0;
  const observer = new MutationObserver(() => changes++);
  observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  const activity = () => FakeWorker.all.reduce((sum, { calls }) => sum + calls.length, changes);
  const wasQuiet = async () => {
    const before = activity();
    await vi.dynamicImportSettled();
    await ticks(10);
    return activity() === before;
  };
  do {
    while (!(await wasQuiet()));
    vi.advanceTimersByTime(IDLE_MS);
  } while (!(await wasQuiet()));
  observer.disconnect();
}

export const all = (role: ByRoleMatcher, name?: Name, parent = document.body) =>
  within(parent).queryAllByRole(role, { name });
export const the = (role: ByRoleMatcher, name?: Name, parent = document.body) =>
  within(parent).getByRole(role, { name });
export const button = (name: Name, parent?: HTMLElement) => the('button', name, parent);

export async function click(element: Element) {
  await user.click(element);
  await idle();
}

export const press = (name: Name, parent?: HTMLElement) => click(button(name, parent));

export async function choose(menu: Name, item: Name) {
  await press(menu);
  await click(the('menuitem', item));
}

/** The text of the file that the action downloads. */
export async function downloaded(action: () => Promise<void>) {
  const saving = vi.spyOn(URL, 'createObjectURL').mockClear();
  const following = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockClear().mockReturnValue();
  await action();
  return { name: following.mock.contexts[0].download, text: await (saving.mock.calls[0][0] as Blob).text() };
}
