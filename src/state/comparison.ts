import { algorithmsFor, type AlgorithmKey } from '../algorithms';
import type { Doc } from '../document/document';
import { userRun } from '../document/scene';
import { nextTask } from '../document/slices';
import {
  compare,
  isComplete,
  modelOf,
  toValuations,
  welfareOf,
  type Allocation,
  type SearchStatus,
  type Setting,
  type Welfare,
} from '../engine';
import {
  isOfKind,
  NOTIONS,
  notionsOf,
  scaleOrder,
  type Checks,
  type NotionChoice,
  type ShareNotionKey,
} from '../notions';
import type { Solution } from '../worker/solution';
import { checkOnPool, followAllocations, solveInWorker } from './checking';
import type { Computation } from './computation';
import { Redraw } from './redraw';
import { runStoppable } from './signals';

export type ColumnKey = AlgorithmKey | 'own';

/** One allocation in Compare, with what is known about it. */
export interface ComparedAllocation {
  readonly allocation: Allocation;
  readonly complete: boolean;
  readonly search?: SearchStatus;
  readonly welfare: Welfare;
  readonly checks: Checks;
}

/** A column is missing until its allocation arrives. */
export type Comparison = Readonly<Partial<Record<ColumnKey, ComparedAllocation>>>;

/** The notions whose ratios Compare shows, the strongest first. Mixed items have no ratio. */
export function comparedRatios(setting: Setting, choice: NotionChoice): ShareNotionKey[] {
  return scaleOrder(setting, choice)
    .filter((key) => isOfKind(key, 'share'))
    .filter((key) => !modelOf(setting).signed && typeof NOTIONS[key].scope !== 'number');
}

/** Compare shows no share, so it needs only the verdicts and these ratios. */
export function isSettled(checks: Checks, setting: Setting, choice: NotionChoice): boolean {
  const ratios = comparedRatios(setting, choice).map((key) => checks[key]?.ratio);
  return (
    notionsOf(setting, choice).every((key) => typeof checks[key]?.holds === 'boolean') &&
    ratios.every((ratio) => !ratio || compare(ratio.low, ratio.high) === 0)
  );
}

export function hasOwnAllocation({ mode, owners }: Doc): boolean {
  return mode === 'play' || owners !== null;
}

export function columnKeys({ instance }: Doc): ColumnKey[] {
  return [...algorithmsFor(instance), 'own'];
}

/** Runs every algorithm at once and checks each result. The workers interleave the jobs, so none waits for another. */
export async function compareAll(
  doc: Doc,
  notions: NotionChoice,
  computation: Computation,
  report: (comparison: Comparison) => void,
): Promise<void> {
  const { instance } = doc;
  const valuations = toValuations(instance);
  let comparison: Comparison = {};
  const redraw = new Redraw(() => report(comparison));
  const update = (key: ColumnKey, change: Partial<ComparedAllocation>): void => {
    comparison = { ...comparison, [key]: { ...comparison[key], ...change } };
    redraw.soon();
  };

  const fill = async (key: ColumnKey): Promise<void> => {
    // Each job posts all the values, which for a large instance is too much to do for every job in one task.
    await nextTask();
    const checker = followAllocations(async (allocation, signal, known) => {
      const complete = isComplete(allocation, valuations.goodCount);
      update(key, { allocation, complete, welfare: welfareOf(valuations, allocation), checks: known ?? {} });
      if (known && isSettled(known, valuations.setting, notions)) return;
      await runStoppable(signal, (unsettled, stop) => {
        const learn = (checks: Checks): void => {
          update(key, { checks });
          if (isSettled(checks, valuations.setting, notions)) stop();
        };
        return checkOnPool(computation, instance, allocation, learn, unsettled, { notions, known });
      });
    });
    const show = ({ run: { allocation, search }, checks }: Solution): void => {
      checker.offer(allocation, checks);
      if (search !== comparison[key]?.search) update(key, { search });
    };
    if (key !== 'own') await solveInWorker(computation, { ...doc, algorithm: key, notions }, show);
    else show({ run: userRun(doc) });
    await checker.settled();
  };

  const keys = [...(hasOwnAllocation(doc) ? ['own' as const] : []), ...algorithmsFor(instance)];
  try {
    await Promise.all(keys.map(fill));
    redraw.now();
  } finally {
    redraw.cancel();
  }
}
