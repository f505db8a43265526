import type { DocRun } from '../../document/scene';
import { indices, innerEvent, type Instance } from '../../engine';

/** Marks in all the pictures together; past this, LaTeX and print previews take minutes. */
const MAX_MARKS = 150_000;
const MAX_PICTURES = 200;

/** How many pictures of this run one document can carry. */
export function maxPictures({ agents, goods }: Instance): number {
  const marks = agents.length ** 2 + 10 * goods.length;
  return Math.min(Math.max(Math.floor(MAX_MARKS / marks), 6), MAX_PICTURES);
}

/**
 * The steps to picture, in order: all of them if they fit. Otherwise the first and the last, some cycles with their
 * swaps, and an even spread of the rest, in which steps that move a good come before those that only choose.
 */
export function chooseSteps({ doc, run }: DocRun, max = maxPictures(doc.instance)): number[] {
  const events = run.events.map(innerEvent);
  const last = events.length;
  if (doc.mode === 'hand' || max < 2) return [last];
  const all = indices(last + 1);
  const chosen = new Set([0, last]);
  const spread = (steps: readonly number[], room: number): number[] => {
    const count = Math.min(steps.length, Math.floor(room));
    return indices(count).map((place) => steps[Math.floor(((place + 0.5) * steps.length) / count)]);
  };
  const swaps = all.filter((step) => events[step - 1]?.type === 'swap');
  for (const swap of spread(swaps, (max - 2) / 4)) chosen.add(swap - 1).add(swap);
  for (const moves of [all.filter((step) => events[step - 1]?.type !== 'choose'), all]) {
    const left = moves.filter((step) => !chosen.has(step));
    for (const step of spread(left, max - chosen.size)) chosen.add(step);
  }
  return [...chosen].sort((a, b) => a - b);
}
