import { ALGORITHM_KEYS, type AlgorithmKey } from '../core/algorithms';
import type { SearchOutcome } from '../core/algorithms/algorithm';
import { PlayedRun } from '../core/algorithms/played';
import { isComplete, type Allocation } from '../core/allocation';
import type { Doc } from '../core/document';
import { handAllocation } from '../core/edits';
import { allDecided, type Checks } from '../core/fairness/checks';
import { compare } from '../core/rational';
import { toValuations } from '../core/valuations';
import { welfareOf, type Welfare } from '../core/welfare';
import type { Solution } from '../worker/jobs';
import { checkOnPool, followAllocations } from './checking';
import { Redraw } from './redraw';
import { either } from './signals';
import { toTable, type Task } from './task';

export type ColumnKey = AlgorithmKey | 'own';

/** One allocation in Compare, with what is known about it. */
export interface Column {
  readonly allocation: Allocation;
  readonly complete: boolean;
  readonly search?: SearchOutcome;
  readonly welfare: Welfare;
  readonly checks: Checks;
}

/** A column is missing until its allocation arrives. */
export type Comparison = Readonly<Partial<Record<ColumnKey, Column>>>;

/** Compare shows no share, so it needs no more than this. */
export function isSettled(checks: Checks): boolean {
  return !!checks.gmms && allDecided(checks) && compare(checks.gmms.ratio.low, checks.gmms.ratio.high) === 0;
}

export function hasOwnAllocation({ mode, owners }: Doc): boolean {
  return mode === 'play' || owners !== null;
}

/** Runs every algorithm at once and checks each result. The workers take the jobs in turns, so none waits for another. */
export async function compareAll(
  doc: Doc,
  task: Task,
  report: (comparison: Comparison) => void,
): Promise<void> {
  const { values } = doc.instance;
  const [table, valuations] = [toTable(values), toValuations(values)];
  let comparison: Comparison = {};
  const redraw = new Redraw(() => report(comparison));
  const update = (key: ColumnKey, change: Partial<Column>): void => {
    comparison = { ...comparison, [key]: { ...comparison[key], ...change } };
    redraw.soon();
  };

  const check = async (
    key: ColumnKey,
    allocation: Allocation,
    signal: AbortSignal,
    known?: Checks,
  ): Promise<void> => {
    const complete = isComplete(allocation, valuations.goodCount);
    update(key, { allocation, complete, welfare: welfareOf(valuations, allocation), checks: known ?? {} });
    if (known && isSettled(known)) return;
    const enough = new AbortController();
    const learn = (checks: Checks): void => {
      update(key, { checks });
      if (isSettled(checks)) enough.abort();
    };
    try {
      await checkOnPool(task, values, allocation, learn, either(signal, enough.signal), known);
    } catch (error) {
      if (error !== enough.signal.reason) throw error;
    }
  };

  const fill = async (key: ColumnKey): Promise<void> => {
    const checker = followAllocations((allocation, signal, known) => check(key, allocation, signal, known));
    const show = ({ run: { allocation, search }, checks }: Solution): void => {
      checker.offer(allocation, checks);
      if (search !== comparison[key]?.search) update(key, { search });
    };
    if (key !== 'own') await task.run('solve', [table, key, doc.ties], show);
    else if (doc.mode === 'play') show({ run: new PlayedRun(valuations, doc.choices).result() });
    else checker.offer(handAllocation(doc));
    await checker.settled();
  };

  try {
    await Promise.all([...(hasOwnAllocation(doc) ? ['own' as const] : []), ...ALGORITHM_KEYS].map(fill));
    redraw.now();
  } finally {
    redraw.cancel();
  }
}
