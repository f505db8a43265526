import { EnvyGraph } from '../core/envy';
import { toOwners, type Owners } from '../core/allocation';
import { frameAt, type Frame } from '../core/trace';
import { toValuations, type Valuations } from '../core/valuations';
import type { Outcome } from './results';

/** All that is needed to draw one step of one run. */
export interface Scene extends Outcome, Frame {
  readonly valuations: Valuations;
  readonly owners: Owners;
  readonly envy: EnvyGraph;
}

// The grid, the graph and the sentence all ask for the same step.
const latest = new WeakMap<Outcome, Scene>();

export function sceneAt(outcome: Outcome, wanted: number): Scene {
  const { doc, run } = outcome;
  const step = doc.mode === 'hand' ? run.events.length : Math.min(wanted, run.events.length);
  const known = latest.get(outcome);
  if (known?.step === step) return known;
  const valuations = toValuations(doc.instance.values);
  const frame = frameAt(run.events, valuations.agentCount, step);
  const owners = toOwners(frame.allocation, valuations.goodCount);
  const scene = {
    ...outcome,
    ...frame,
    valuations,
    owners,
    envy: new EnvyGraph(valuations, frame.allocation),
  };
  latest.set(outcome, scene);
  return scene;
}
