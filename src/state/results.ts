import { createStore, type StoreApi } from 'zustand/vanilla';
import { isOpen, type Run } from '../core/algorithms/algorithm';
import { PlayedRun } from '../core/algorithms/played';
import type { Doc } from '../core/document';
import { handAllocation } from '../core/edits';
import type { Checks } from '../core/fairness/checks';
import { toValuations } from '../core/valuations';
import type { Solution } from '../worker/jobs';
import { checkOnPool, followAllocations } from './checking';
import { Task, toTable, type TaskStatus } from './task';

/** A run with the document that it belongs to. */
export interface Outcome {
  readonly doc: Doc;
  readonly run: Run;
}

export interface Results {
  /** The latest run. While `fresh` is false it belongs to an earlier document, and only holds the picture's place. */
  readonly outcome: Outcome | null;
  readonly fresh: boolean;
  /** Always about the current document's allocation; empty until the worker answers. */
  readonly checks: Checks;
  readonly status: TaskStatus;
  /** Whether a search for the allocation is itself still open. */
  readonly searching: boolean;
}

/** Derives the run and its verdicts from a document, again after every edit. */
export class ResultsEngine {
  readonly store = createStore<Results>(() => ({
    outcome: null,
    fresh: false,
    checks: {},
    status: 'running',
    searching: false,
  }));
  private readonly document: StoreApi<Doc>;
  private task?: Task;

  constructor(document: StoreApi<Doc>) {
    this.document = document;
  }

  /** Starts following the document; call the result to stop. */
  follow(): () => void {
    this.compute();
    const unsubscribe = this.document.subscribe((doc, before) => {
      const { outcome, fresh } = this.store.getState();
      if (!samePremises(doc, before)) this.compute();
      else if (fresh && outcome) this.store.setState({ outcome: { doc, run: outcome.run } });
    });
    return () => {
      unsubscribe();
      this.task?.cancel();
    };
  }

  stop(): void {
    this.task?.stop();
  }

  keepGoing(): void {
    if (this.store.getState().status === 'failed') this.compute();
    else this.task?.keepGoing();
  }

  private compute(): void {
    const { setState } = this.store;
    const doc = this.document.getState();
    this.task?.cancel();
    setState({ fresh: false, checks: {}, searching: false });
    this.task = new Task(
      async (task) => {
        const checker = followAllocations((allocation, signal, known) => {
          setState({ checks: known ?? {} });
          return checkOnPool(
            task,
            doc.instance.values,
            allocation,
            (checks) => setState({ checks }),
            signal,
            known,
          );
        });
        const show = ({ run, checks }: Solution): void => {
          checker.offer(run.allocation, checks);
          const searching = isOpen(run.search);
          setState({ outcome: { doc: this.document.getState(), run }, fresh: true, searching });
        };
        if (doc.mode === 'run')
          await task.run('solve', [toTable(doc.instance.values), doc.algorithm, doc.ties], show);
        else show({ run: userRun(doc) });
        await checker.settled();
      },
      (status) => setState({ status }),
    );
  }
}

/** The user's own moves need no search, so they are replayed here and show without a round trip. */
function userRun(doc: Doc): Run {
  if (doc.mode === 'play') return new PlayedRun(toValuations(doc.instance.values), doc.choices).result();
  const allocation = handAllocation(doc);
  return { allocation, events: [{ type: 'assign', allocation, line: 0 }] };
}

/** Names and drafts change no result, so editing them does not restart a search. */
function samePremises(a: Doc, b: Doc): boolean {
  if (a.instance.values !== b.instance.values || a.mode !== b.mode) return false;
  if (a.mode === 'run') return a.algorithm === b.algorithm && a.ties === b.ties;
  return a.mode === 'hand' ? a.owners === b.owners : a.choices === b.choices;
}
