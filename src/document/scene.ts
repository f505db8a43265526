import {
  EnvyGraph,
  frameAt,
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
  const valuations = toValuations(doc.instance.values);
  const frame = frameAt(run.events, valuations.agentCount, step);
  const owners = toOwners(frame.allocation, valuations.goodCount);
  const envy = new EnvyGraph(valuations, frame.allocation);
  const scene = { ...docRun, ...frame, valuations, owners, envy };
  latest.set(docRun, scene);
  return scene;
}

/** The user's own moves need no search, so they are replayed here and show without a round trip. */
export function userRun(doc: Doc): Run {
  if (doc.mode === 'play') return new PlayedRun(toValuations(doc.instance.values), doc.choices).result();
  const allocation = handAllocation(doc);
  return { allocation, events: [{ type: 'assign', allocation, line: 0 }] };
}
