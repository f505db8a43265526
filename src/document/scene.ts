import { ALGORITHMS, PlayedRun, type Cue } from '../algorithms';
import { innerEvent, NOBODY, toValuations, type Run, type TraceEvent } from '../engine';
import type { RunOf, Scene } from '../explain/scene';
import type { Doc } from './document';
import { handAllocation } from './edits';
import type { View } from './view';

export type DocRun = RunOf<Doc>;
export type DocScene = Scene<Doc>;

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

/** Whether the run is drawn as piles in the algorithm's own terms, since the envy graph would not explain it. */
export function hasOwnPicture({ mode, algorithm }: Doc): boolean {
  return mode === 'run' && !!ALGORITHMS[algorithm].ownPicture;
}

/** How the algorithm wants an event of its own to be played. */
export function cueOf({ algorithm }: Doc, event: TraceEvent | undefined): Cue | undefined {
  return event && ALGORITHMS[algorithm].cues?.[event.type];
}

/**
 * At whose values a step is shown; null is each holder's own. Piles need somebody's, so they stay with the last agent
 * who acted. The graph of a finished run uses nobody's, since the last picker's would misstate what the others got.
 */
export function viewerOf(
  scene: DocScene,
  { picture, viewer }: Pick<View, 'picture' | 'viewer'>,
): number | null {
  const { doc, run, step, allocation } = scene;
  if (viewer !== null && viewer < allocation.length) return viewer;
  const cued = cueOf(doc, run.events[Math.max(step - 1, 0)])?.viewer;
  if (cued === 'each holder') return null;
  if (cued === 'next to act') return run.events.slice(step).find((event) => 'agent' in event)?.agent ?? 0;
  if (picture === 'graph' && step === run.events.length && !scene.owners.includes(NOBODY)) return null;
  const events = run.events.slice(picture === 'piles' ? 0 : Math.max(step - 1, 0), step);
  return (
    events.map(innerEvent).findLast((event) => 'agent' in event)?.agent ?? (picture === 'piles' ? 0 : null)
  );
}
