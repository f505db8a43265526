import {
  EnvyGraph,
  frameAt,
  innerEvent,
  NOBODY,
  PlayedRun,
  toOwners,
  toValuations,
  type Frame,
  type Owners,
  type Run,
  type Valuations,
} from '../engine';
import type { Doc } from './document';
import { handAllocation } from './edits';
import type { View } from './view';

/** A run with the document that it belongs to. */
export interface DocRun {
  readonly doc: Doc;
  readonly run: Run;
}

/** All that is needed to draw one step of one run. */
export interface Scene extends DocRun, Frame {
  readonly valuations: Valuations;
  readonly owners: Owners;
  readonly envy: EnvyGraph;
}

// The grid, the graph and the sentence all ask for the same step.
const latest = new WeakMap<DocRun, Scene>();

export function sceneAt(docRun: DocRun, wanted: number): Scene {
  const { doc, run } = docRun;
  const step = doc.mode === 'hand' ? run.events.length : Math.min(wanted, run.events.length);
  const known = latest.get(docRun);
  if (known?.step === step) return known;
  const valuations = toValuations(doc.instance);
  const frame = frameAt(run.events, valuations.agentCount, step);
  const owners = toOwners(frame.allocation, valuations.goodCount);
  const envy = new EnvyGraph(valuations, frame.allocation);
  const scene = { ...docRun, ...frame, valuations, owners, envy };
  latest.set(docRun, scene);
  return scene;
}

/** The user's own moves need no search, so they are replayed here and show without a round trip. */
export function userRun(doc: Doc): Run {
  if (doc.mode === 'play') return new PlayedRun(toValuations(doc.instance), doc.choices).result();
  const allocation = handAllocation(doc);
  return { allocation, events: [{ type: 'assign', allocation, line: 0 }] };
}

/** The choices of a played run that lead to this step. A cycle is one choice and two steps. */
export function choicesUpTo({ doc, run }: DocRun, step: number): Doc['choices'] {
  return doc.choices.slice(0, run.events.slice(0, step).filter(({ type }) => type !== 'cycle').length);
}

/** The agents that this step is about. */
export function actors({ event }: Pick<Scene, 'event'>): readonly number[] {
  const inner = event && innerEvent(event);
  if (!inner) return [];
  return 'cycle' in inner ? inner.cycle : 'agent' in inner ? [inner.agent] : [];
}

/** Whether the run is drawn as piles in the algorithm's own terms, since the envy graph would not explain it. */
export function hasOwnPicture({ mode, algorithm }: Doc): boolean {
  return mode === 'run' && ['cut-and-choose', 'bag-filling', 'ordered'].includes(algorithm);
}

/**
 * At whose values a step is shown. Piles need somebody's, so they stay with the last agent who picked. A bag is shown
 * at the values of the agent who will take it, and rows that are being sorted each at their own. So is the graph of a
 * finished run, where the last picker's values would misstate what the others got.
 */
export function viewerOf(scene: Scene, { picture, viewer }: Pick<View, 'picture' | 'viewer'>): number | null {
  const { run, step, allocation } = scene;
  if (viewer !== null && viewer < allocation.length) return viewer;
  const { type } = run.events[Math.max(step - 1, 0)] ?? {};
  if (type === 'sort') return null;
  if (type === 'bag' || type === 'target')
    return run.events.slice(step).find((event) => 'agent' in event)?.agent ?? 0;
  if (picture === 'graph' && step === run.events.length && !scene.owners.includes(NOBODY)) return null;
  const events = run.events.slice(picture === 'piles' ? 0 : Math.max(step - 1, 0), step);
  return (
    events.map(innerEvent).findLast((event) => 'agent' in event)?.agent ?? (picture === 'piles' ? 0 : null)
  );
}

/** The steps at which a cycle is found; each is followed by its swap. */
export function cycleSteps({ events }: Run): number[] {
  return events.flatMap((event, index) => (innerEvent(event).type === 'cycle' ? [index + 1] : []));
}
