import {
  EnvyGraph,
  frameAt,
  innerEvent,
  toOwners,
  toValuations,
  type Frame,
  type Instance,
  type Owners,
  type Run,
  type Valuations,
} from '../engine';

/** Where the allocation comes from: the algorithm, the user's hand, or the default algorithm with the user's choices. */
export type Mode = 'run' | 'hand' | 'play';

/** The part of a document that a picture needs. */
interface Subject {
  readonly instance: Instance;
  readonly mode: Mode;
}

/** A run with the document that it belongs to. */
export interface RunOf<Doc extends Subject = Subject> {
  readonly doc: Doc;
  readonly run: Run;
}

/** All that is needed to draw one step of one run. */
export interface Scene<Doc extends Subject = Subject> extends RunOf<Doc>, Frame {
  readonly valuations: Valuations;
  readonly owners: Owners;
  readonly envy: EnvyGraph;
}

// The grid, the graph and the sentence all ask for the same step.
const latest = new WeakMap<RunOf, Scene>();

export function sceneAt<Doc extends Subject>(docRun: RunOf<Doc>, wanted: number): Scene<Doc> {
  const { doc, run } = docRun;
  const step = doc.mode === 'hand' ? run.events.length : Math.min(wanted, run.events.length);
  const known = latest.get(docRun);
  if (known?.step === step) return known as Scene<Doc>;
  const valuations = toValuations(doc.instance);
  const frame = frameAt(run.events, valuations.agentCount, step);
  const owners = toOwners(frame.allocation, valuations.goodCount);
  const envy = new EnvyGraph(valuations, frame.allocation);
  const scene = { ...docRun, ...frame, valuations, owners, envy };
  latest.set(docRun, scene);
  return scene;
}

/** The agents that this step is about. */
export function actors({ event }: Pick<Scene, 'event'>): readonly number[] {
  const inner = event && innerEvent(event);
  if (!inner) return [];
  return 'cycle' in inner ? inner.cycle : 'agent' in inner ? [inner.agent] : [];
}

/** The steps at which a cycle is found; each is followed by its swap. */
export function cycleSteps({ events }: Run): number[] {
  return events.flatMap((event, index) => (innerEvent(event).type === 'cycle' ? [index + 1] : []));
}
