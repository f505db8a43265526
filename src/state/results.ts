import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Doc } from '../document/document';
import { userRun, type DocRun } from '../document/scene';
import { isOpen, sameTypedValues } from '../engine';
import type { Checks, NotionChoice } from '../notions';
import type { Solution } from '../worker/solution';
import { checkOnPool, followAllocations, solveInWorker } from './checking';
import { Computation, type ComputationStatus } from './computation';

/** Time for the page to paint its own verdicts, before a worker and its answers compete with it. */
const PAINT_MS = 40;

export interface Results {
  /** The latest run. While `fresh` is false it belongs to an earlier document, and only holds the picture's place. */
  readonly docRun: DocRun | null;
  readonly fresh: boolean;
  /** Always about the current document's allocation; empty until the worker answers. */
  readonly checks: Checks;
  readonly status: ComputationStatus;
  /** Whether a search for the allocation is itself still open. */
  readonly searching: boolean;
}

/** Derives the run and its verdicts from a document, again after every edit. */
export class Solver {
  readonly store = createStore<Results>(() => ({
    docRun: null,
    fresh: false,
    checks: {},
    status: 'running',
    searching: false,
  }));
  private computation?: Computation;
  private solveOnPage?: (doc: Doc, notions?: NotionChoice) => Solution | null;

  constructor(
    private readonly document: StoreApi<Doc>,
    private readonly notions: StoreApi<NotionChoice>,
  ) {}

  /** Starts following the document; call the result to stop. */
  follow(): () => void {
    this.compute();
    const unsubscribe = this.document.subscribe((doc, before) => {
      const { docRun, fresh } = this.store.getState();
      if (!samePremises(doc, before)) this.compute();
      else if (fresh && docRun) this.store.setState({ docRun: { doc, run: docRun.run } });
    });
    const unsubscribeNotions = this.notions.subscribe(() => this.compute());
    return () => {
      unsubscribe();
      unsubscribeNotions();
      this.computation?.cancel();
    };
  }

  /** Loads the engine on the page too, so that a small instance's verdicts come in the same frame as an edit. */
  async expectEdits(): Promise<void> {
    // Without it the workers still answer.
    const loaded = await import('./solve-on-page').catch(() => null);
    if (!loaded || this.solveOnPage) return;
    this.solveOnPage = loaded.solveOnPage;
    // The first call compiles the code, which the first edit should not wait for.
    this.solveOnPage(this.document.getState());
  }

  stop(): void {
    this.computation?.stop();
  }

  keepGoing(): void {
    if (this.store.getState().status === 'failed') this.compute();
    else this.computation?.keepGoing();
  }

  private compute(): void {
    const { setState } = this.store;
    const [doc, notions] = [this.document.getState(), this.notions.getState()];
    this.computation?.cancel();
    setState({ fresh: false, checks: {}, searching: false });
    this.computation = new Computation(
      async (computation) => {
        const onPage = doc.mode === 'run' ? this.solveOnPage?.(doc, notions) : null;
        const checker = followAllocations(async (allocation, signal, known) => {
          setState({ checks: known ?? {} });
          if (typeof onPage?.checks?.gmms?.holds === 'boolean')
            await new Promise((go) => setTimeout(go, PAINT_MS));
          const learn = (checks: Checks): void => setState({ checks });
          return checkOnPool(computation, doc.instance, allocation, learn, signal, { notions, known });
        });
        const show = ({ run, checks }: Solution): void => {
          checker.offer(run.allocation, checks);
          const searching = isOpen(run.search);
          setState({ docRun: { doc: this.document.getState(), run }, fresh: true, searching });
        };
        if (doc.mode !== 'run') show({ run: userRun(doc) });
        else if (onPage) show(onPage);
        else await solveInWorker(computation, { ...doc, notions }, show);
        await checker.settled();
      },
      (status) => setState({ status }),
    );
  }
}

/** Names and drafts change no result, so editing them does not restart a search. */
function samePremises(a: Doc, b: Doc): boolean {
  if (!sameTypedValues(a.instance, b.instance) || a.mode !== b.mode) return false;
  if (a.mode === 'run') return a.algorithm === b.algorithm && a.ties === b.ties && a.sequence === b.sequence;
  return a.mode === 'hand' ? a.owners === b.owners : a.choices === b.choices;
}
