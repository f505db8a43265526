// Workers for unit tests. They run the real jobs on this thread, and a test can delay their answers or crash them.
import { expose } from 'comlink';
import { vi } from 'vitest';
import { api } from '../worker/api';

export class FakeWorker extends EventTarget {
  static all: FakeWorker[] = [];
  /** While set, answers wait here. */
  static held: (() => void)[] | null = null;
  /** The names of the calls that it has had. */
  readonly calls: string[] = [];
  terminated = false;
  private readonly inside = new EventTarget();

  constructor() {
    super();
    FakeWorker.all.push(this);
    expose(
      api,
      Object.assign(this.inside, {
        postMessage: (data) => {
          const copy = structuredClone(data);
          const deliver = () =>
            this.terminated || this.dispatchEvent(new MessageEvent('message', { data: copy }));
          if (FakeWorker.held) FakeWorker.held.push(deliver);
          else deliver();
        },
      }),
    );
  }

  postMessage(data) {
    this.calls.push(data.path[0]);
    const event = new MessageEvent('message', { data: structuredClone(data) });
    setImmediate(() => this.terminated || this.inside.dispatchEvent(event));
  }

  terminate() {
    this.terminated = true;
  }

  crash() {
    this.dispatchEvent(new Event('error'));
  }
}

/** A worker that runs its own script. The script takes the page's global scope for its own, so one runs at a time. */
export class ScriptWorker extends EventTarget {
  private readonly loaded: Promise<unknown>;

  constructor(script: URL) {
    super();
    this.loaded = import(/* @vite-ignore */ script.pathname);
    vi.stubGlobal('postMessage', (data) =>
      this.dispatchEvent(new MessageEvent('message', { data: structuredClone(data) })),
    );
  }

  postMessage(data) {
    const event = new MessageEvent('message', { data: structuredClone(data) });
    void this.loaded.then(() => dispatchEvent(event));
  }

  terminate() {}
}

export function holdAnswers() {
  FakeWorker.held = [];
}

/** Delivers the held answers, the newest first if asked. */
export function releaseAnswers(reversed = false) {
  const held = FakeWorker.held ?? [];
  FakeWorker.held = null;
  for (const deliver of reversed ? held.toReversed() : held) deliver();
}

/** Lets so many messages pass each way. */
export async function ticks(count = 5) {
  for (let tick = 0; tick < count; tick++) await new Promise(setImmediate);
}

export async function until(condition: () => unknown) {
  while (!condition()) await ticks(1);
}

/** Call before each test. Modules keep the pool, so import them afresh after it. */
export function freshWorkers() {
  for (const worker of FakeWorker.all) worker.terminate();
  [FakeWorker.all, FakeWorker.held] = [[], null];
  vi.resetModules();
  vi.stubGlobal('Worker', FakeWorker);
  vi.stubGlobal('navigator', { hardwareConcurrency: 2 });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
}
