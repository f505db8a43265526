import { temporal, type TemporalState } from 'zundo';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Doc } from '../document/document';
import { watchAlgorithm } from '../document/edits';
import { finishInSlices } from '../document/slices';
import {
  closedIn,
  OPEN_CHOICE,
  START_VIEW,
  type ProofChoice,
  type ProofKey,
  type View,
} from '../document/view';
import { InputError, settingOf, type Coroutine } from '../engine';
import type { NotionChoice } from '../notions';
import { notify } from './notices';
import { Solver, type Results } from './results';

const UNDO_DEPTH = 200;

export interface ViewState extends View {
  readonly playing: boolean;
  /** Why the user's last move in a played run was not allowed. */
  readonly objection: string | null;
}

function refuse(error: unknown): false {
  if (!(error instanceof InputError)) throw error;
  notify({ kind: 'problem', text: `Nothing was changed: ${error.message}.` });
  return false;
}

/** A document, where the user is looking in it, and its results. Explore has one; each lesson stage has its own. */
export class Workspace {
  readonly document: StoreApi<Doc>;
  readonly history: StoreApi<TemporalState<Doc>>;
  readonly view: StoreApi<ViewState>;
  /** The notions that every view shows. They outlast a change of document or page. */
  readonly notions = createStore<NotionChoice>(() => null);
  readonly solver: Solver;
  readonly results: StoreApi<Results>;

  constructor(doc: Doc, view: Partial<View> = {}) {
    const document = createStore<Doc>()(temporal(() => doc, { limit: UNDO_DEPTH }));
    this.document = document;
    this.history = document.temporal;
    this.view = createStore<ViewState>(() => ({ ...START_VIEW, ...view, playing: false, objection: null }));
    this.solver = new Solver(document, this.notions);
    this.results = this.solver.store;
    document.subscribe(({ instance }, before) => {
      const resized = instance.agents.length !== before.instance.agents.length;
      this.view.setState(({ proof }) => ({
        objection: null,
        ...(resized && { agent: null, viewer: null, proof: proof && { ...proof, ...OPEN_CHOICE } }),
      }));
      this.closeWhatIsNotShown();
    });
    this.notions.subscribe(() => this.closeWhatIsNotShown());
  }

  private closeWhatIsNotShown(): void {
    this.view.setState((view) => closedIn(view, settingOf(this.doc.instance), this.notions.getState()));
  }

  get doc(): Doc {
    return this.document.getState();
  }

  /** The number of steps in the run, or Infinity while it is not known. */
  get lastStep(): number {
    const { docRun, fresh } = this.results.getState();
    return fresh && docRun ? docRun.run.events.length : Infinity;
  }

  /** The step that is showing. */
  get step(): number {
    return Math.min(this.view.getState().step, this.lastStep);
  }

  /** Every edit passes through here. One that is refused leaves the document alone, and says why. */
  edit(change: (doc: Doc) => Doc): boolean {
    try {
      const doc = change(this.doc);
      if (doc !== this.doc) this.document.setState(doc, true);
      return true;
    } catch (error) {
      return refuse(error);
    }
  }

  /** An edit too long for one task. It starts again after any edit that overtakes it, and ends if other work opens. */
  async editInSlices(change: (doc: Doc) => Coroutine<Doc>): Promise<boolean> {
    const before = this.doc;
    const after = await finishInSlices(change(before)).catch(refuse);
    if (!after || this.doc.origin !== before.origin) return false;
    return this.doc === before ? this.edit(() => after) : this.editInSlices(change);
  }

  /** Replaces the document, as one step that can be undone. */
  open(doc: Doc, view: Partial<View> = {}): void {
    this.view.setState({ ...START_VIEW, playing: false });
    this.edit(() => doc);
    this.view.setState({ ...view, playing: false });
    this.closeWhatIsNotShown();
  }

  /** The last step is stored as "the end", so that it stays the end when an edit makes the run longer. */
  goTo(step: number, playing = false): void {
    const atEnd = step >= this.lastStep;
    this.view.setState({
      step: atEnd ? Infinity : Math.max(step, 0),
      playing: playing && !atEnd,
      objection: null,
    });
  }

  /** The result shows first, since a search has nothing else to show; Replay is one press away. */
  runAlgorithm(algorithm: Doc['algorithm']): void {
    this.goTo(Infinity);
    this.edit((doc) => watchAlgorithm(doc, algorithm));
  }

  /** Null closes it, and any proof. */
  showEvidence(evidence: View['evidence']): void {
    this.view.setState({ evidence, agent: null, proof: null, playing: false });
  }

  showProof(key: ProofKey, choice: ProofChoice = OPEN_CHOICE): void {
    this.view.setState({ evidence: null, proof: { ...choice, key, step: 0 }, playing: false });
  }
}
