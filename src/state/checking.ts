import { isSearch } from '../algorithms';
import type { Doc } from '../document/document';
import { packValues } from '../document/packed-values';
import { indices, toValuations, type Allocation, type Instance } from '../engine';
import { mergeChecks, NOTION_KEYS, type CheckOptions, type Checks } from '../notions';
import type { Solution, SolveRequest } from '../worker/solution';
import type { Computation } from './computation';
import { runStoppable } from './signals';

/** Most checks end well within this, and so never pay for starting more workers. */
const SOLO_MS = 250;

/** Checks an allocation on one worker and, if that proves hard, deals the agents out over the pool. */
export async function checkOnPool(
  computation: Computation,
  instance: Instance,
  allocation: Allocation,
  onChecks: (checks: Checks) => void,
  signal: AbortSignal,
  { notions, known }: Pick<CheckOptions, 'notions' | 'known'> = {},
): Promise<void> {
  const packed = packValues(instance);
  const learn = (checks: Checks): void => {
    known = known ? mergeChecks(toValuations(instance), allocation, known, checks) : checks;
    onChecks(known);
  };

  let timer: ReturnType<typeof setTimeout> | undefined;
  const ended = await runStoppable(signal, (solo, stop) => {
    const learnSolo = (checks: Checks): void => {
      timer ??= setTimeout(stop, SOLO_MS);
      learn(checks);
    };
    return computation.run('check', [packed, allocation, { notions, known }], learnSolo, solo);
  }).finally(() => clearTimeout(timer));
  if (ended) return;

  await computation.whenRunning();
  const parts = Math.min(computation.poolSize, instance.agents.length);
  const shareNotions = NOTION_KEYS.filter((key) => known?.[key]?.kind === 'share');
  await Promise.all(
    indices(parts).map((part) => {
      const agents = indices(instance.agents.length).filter((agent) => agent % parts === part);
      // Only shares divide by agent, so the first part alone carries the other notions.
      const options = { agents, known, notions: part === 0 ? notions : shareNotions };
      return computation.run('check', [packed, allocation, options], learn, signal);
    }),
  );
}

/**
 * Checks the latest allocation that a search has offered: each offer cancels the checks of the one
 * before. `settled` waits for the checks of the last.
 */
export function followAllocations(
  check: (allocation: Allocation, signal: AbortSignal, known?: Checks) => Promise<unknown>,
): {
  offer: (allocation: Allocation, known?: Checks) => void;
  settled: () => Promise<unknown>;
} {
  let current: { key: string; life: AbortController; checked: Promise<unknown> } | undefined;
  return {
    offer(allocation, known) {
      const key = JSON.stringify(allocation);
      if (key === current?.key) return;
      current?.life.abort();
      const life = new AbortController();
      current = { key, life, checked: check(allocation, life.signal, known) };
      // Only the last check's failure matters, and `settled` reports it.
      current.checked.catch(() => {});
    },
    settled: async () => current?.checked,
  };
}

/** Runs an algorithm. A search reports each better allocation on the way. */
export function solveInWorker(
  computation: Computation,
  { instance, algorithm, ties, sequence, notions }: SolveRequest & Pick<Doc, 'instance'>,
  onUpdate: (solution: Solution) => void,
  signal?: AbortSignal,
): Promise<Solution> {
  const job = isSearch(algorithm) ? 'search' : 'solve';
  return computation.run(
    job,
    [packValues(instance), { algorithm, ties, sequence, notions }],
    onUpdate,
    signal,
  );
}
