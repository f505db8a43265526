// The whole app in happy-dom, for component tests. It starts as in a browser, from main.tsx and an address.
// Every action waits until the app is idle, so a test needs no polling. Nothing is laid out, styled or animated.
import '@testing-library/jest-dom/vitest';
import { configure, fireEvent, screen, within, type ByRoleMatcher } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Root } from 'react-dom/client';
import { expect, onTestFinished, vi } from 'vitest';
import { newBrowser } from './browser-storage';
import { FakeWorker, ScriptWorker, ticks } from './workers';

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

// A failed query would otherwise print the whole page.
configure({ getElementError: (message) => new Error(message.slice(0, 2000)) });

const user = userEvent.setup({ delay: null, pointerEventsCheck: 0 });
let closeApp = async () => {};

/** Opens the address in a browser that has stored nothing, and skips the first visit's introduction. */
export async function open(hash = '') {
  await closeApp();
  newBrowser();
  await start(hash);
  if (!hash) await press('Skip to the verdicts');
}

/** Starts the app again at its address, with what it has stored. */
export async function reload() {
  await closeApp();
  await start(location.hash);
}

async function start(hash: string) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  vi.stubGlobal('requestAnimationFrame', (callback: () => void) => setTimeout(callback));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  vi.stubGlobal('Worker', function (script: URL) {
    return script.pathname.startsWith('/src/worker/') ? new FakeWorker() : new ScriptWorker(script);
  });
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
  onTestFinished(() => closeApp());
  // happy-dom fires this even for the app's own writes to the history, so `follow` fires it instead.
  addEventListener('hashchange', (event) => 'newURL' in event && event.stopImmediatePropagation());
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

export const queryAll = (role: ByRoleMatcher, name?: Name, parent = document.body) =>
  within(parent).queryAllByRole(role, { name });
export const get = (role: ByRoleMatcher, name?: Name, parent = document.body) =>
  within(parent).getByRole(role, { name });
export const texts = (elements: Iterable<Element>) => Array.from(elements, ({ textContent }) => textContent);

export const button = (name: Name, parent?: HTMLElement) => get('button', name, parent);
export const field = (label: Name) => screen.getByLabelText(label);
export const cell = (row: number, column: number) => document.querySelector(`[data-cell="${row},${column}"]`);
export const ratio = () => document.querySelector('[data-ratio]');
export const sentence = () => get('status', 'This step');
export const evidence = () => get('region', 'Evidence');
export const alerts = () => texts(queryAll('alert')).join('\n');

export async function click(element: Element) {
  await user.click(element);
  await idle();
}

export const press = (name: Name, parent?: HTMLElement) => click(button(name, parent));

export async function follow(name: Name) {
  await user.click(get('link', name));
  dispatchEvent(new Event('hashchange'));
  await idle();
}

export async function check(box: HTMLElement) {
  if (!box.matches(':checked')) await click(box);
}

export async function rightClick(target: Element) {
  await user.pointer({ target, keys: '[MouseRight]' });
  await idle();
}

export async function choose(menu: Name, item: Name) {
  await press(menu);
  await click(get('menuitem', item));
}

/** Types as in `keys('12{Enter}')` or `keys('{Control>}z{/Control}')`, after focusing the element if one is given. */
export async function keys(text: string, element?: HTMLElement) {
  element?.focus();
  await user.keyboard(text);
  await idle();
}

export async function type(row: number, column: number, text: string) {
  await click(cell(row, column));
  await keys(`${text}{Enter}`);
}

/** Sets a field's whole value, or chooses the option with that value or label. */
export async function fill(element: HTMLElement, value: string) {
  if (element instanceof HTMLSelectElement) await user.selectOptions(element, value);
  else {
    element.focus();
    fireEvent.input(element, { target: { value } });
  }
  await idle();
}

export async function drop(name: string, content: BlobPart) {
  fireEvent.drop(get('main'), { dataTransfer: { types: ['Files'], files: [new File([content], name)] } });
  await idle();
}

/** Gives the file at this path to the file chooser on the page. */
export async function upload(path: string) {
  const file = new File([readFileSync(path)], basename(path));
  await user.upload(document.querySelector<HTMLInputElement>('input[type=file]'), file);
  await idle();
}

/** The file that the action downloads. */
export async function downloaded(action: () => Promise<void>) {
  const saving = vi.spyOn(URL, 'createObjectURL').mockClear();
  const following = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockClear().mockReturnValue();
  await action();
  return { name: following.mock.contexts[0].download, text: await (saving.mock.calls[0][0] as Blob).text() };
}

export const exported = (item: Name) => downloaded(() => choose('Export', item));
