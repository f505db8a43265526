import { wrap } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import { finishInSlices, scalingRows } from '../../../document/slices';
import { InputError, messageOf, type ItemKind } from '../../../engine';
import { checkFileSize, type ReadOptions } from '../../../formats/read/reading';
import { refusal, type Attempt } from './attempt';
import type { Reader } from './reader-worker';

export interface ReadRequest {
  readonly input: Blob | string;
  readonly options: ReadOptions;
}

/** Long enough that a typist does not start a reading with every key. */
const DEBOUNCE_MS = 120;

interface ReaderWorker {
  readonly worker: Worker;
  readonly read: Reader;
}

/** Reads in a worker, so that a large file cannot hang the page. The last attempt stays until the next one lands. */
export function useAttempt(
  { input, options }: ReadRequest,
  defaultKind: ItemKind,
): { attempt: Attempt | null; busy: boolean } {
  const reader = useRef<ReaderWorker>(null);
  const [latest, setLatest] = useState<ReadRequest & { attempt: Attempt }>();
  const isEmpty = typeof input === 'string' && !/\S/.test(input);

  useEffect(() => {
    if (isEmpty) return;
    let state: 'waiting' | 'reading' | 'over' = 'waiting';
    const cancelled = new AbortController();
    const finish = (attempt: Attempt): void => {
      if (state === 'reading') setLatest({ input, options, attempt });
      state = 'over';
    };
    const fail = (cause: string): void => {
      if (state === 'reading') stop(reader);
      finish(refusal(`the reader stopped (${cause})`));
    };
    const timer = setTimeout(
      () => {
        state = 'reading';
        reader.current ??= start();
        reader.current.worker.onerror = (): void => fail('it crashed or could not be loaded');
        const { read } = reader.current;
        load(input)
          .then((content) => read(content, options, defaultKind))
          .then(async (attempt) => {
            if ('instance' in attempt) await finishInSlices(scalingRows(attempt.instance), cancelled.signal);
            return attempt;
          })
          .then(finish, (error: unknown) =>
            error instanceof InputError ? finish(refusal(error.message)) : fail(messageOf(error)),
          );
      },
      typeof input === 'string' ? DEBOUNCE_MS : 0,
    );
    return () => {
      clearTimeout(timer);
      cancelled.abort();
      if (state === 'reading') stop(reader);
      state = 'over';
    };
  }, [input, options, defaultKind, isEmpty]);
  useEffect(() => () => stop(reader), []);

  if (isEmpty) return { attempt: null, busy: false };
  const sameSource =
    latest?.input === input || (typeof latest?.input === 'string' && typeof input === 'string');
  return {
    attempt: latest && sameSource ? latest.attempt : null,
    busy: latest?.input !== input || latest.options !== options,
  };
}

/** The page opens a file, since WebKit lets no worker do so in a page that runs from disk. */
async function load(input: Blob | string): Promise<Uint8Array | string> {
  if (typeof input === 'string') return input;
  checkFileSize(input.size);
  try {
    return new Uint8Array(await input.arrayBuffer());
  } catch {
    throw new InputError(
      'the file could not be opened; it may be a folder, or have changed since it was chosen',
    );
  }
}

function start(): ReaderWorker {
  const worker = new Worker(new URL('./reader-worker.ts', import.meta.url), { type: 'module' });
  return { worker, read: wrap<Reader>(worker) };
}

function stop(reader: { current: ReaderWorker | null }): void {
  reader.current?.worker.terminate();
  reader.current = null;
}
