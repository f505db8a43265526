import { wrap } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../core/input-error';
import type { ReadOptions } from '../../formats/read/reading';
import type { Attempt, Reader } from './reader-worker';

export interface Request {
  readonly input: Blob | string;
  readonly options: ReadOptions;
}

/** Long enough that a typist does not start a reading with every key. */
const PAUSE_MS = 120;

interface Link {
  readonly worker: Worker;
  readonly read: (input: Request['input'], options: ReadOptions) => Promise<Attempt>;
}

/** Reads in a worker, so that a large file cannot hang the page. The last attempt stays until the next one lands. */
export function useAttempt({ input, options }: Request): { attempt: Attempt | null; busy: boolean } {
  const link = useRef<Link>(null);
  const [latest, setLatest] = useState<Request & { attempt: Attempt }>();
  const isEmpty = typeof input === 'string' && !/\S/.test(input);

  useEffect(() => {
    if (isEmpty) return;
    let state: 'waiting' | 'reading' | 'over' = 'waiting';
    const land = (attempt: Attempt): void => {
      if (state === 'reading') setLatest({ input, options, attempt });
      state = 'over';
    };
    const fail = (cause: string): void => {
      if (state === 'reading') stop(link);
      land({ layout: {}, assumptions: [], ambiguities: [], problem: `the reader stopped (${cause})` });
    };
    const timer = setTimeout(
      () => {
        state = 'reading';
        link.current ??= start();
        link.current.worker.onerror = (): void => fail('it crashed or could not be loaded');
        link.current.read(input, options).then(land, (error: unknown) => fail(messageOf(error)));
      },
      typeof input === 'string' ? PAUSE_MS : 0,
    );
    return () => {
      clearTimeout(timer);
      if (state === 'reading') stop(link);
      state = 'over';
    };
  }, [input, options, isEmpty]);
  useEffect(() => () => stop(link), []);

  if (isEmpty) return { attempt: null, busy: false };
  const sameSource =
    latest?.input === input || (typeof latest?.input === 'string' && typeof input === 'string');
  return {
    attempt: latest && sameSource ? latest.attempt : null,
    busy: latest?.input !== input || latest.options !== options,
  };
}

function start(): Link {
  const worker = new Worker(new URL('./reader-worker.ts', import.meta.url), { type: 'module' });
  return { worker, read: wrap<Reader>(worker) };
}

function stop(link: { current: Link | null }): void {
  link.current?.worker.terminate();
  link.current = null;
}
