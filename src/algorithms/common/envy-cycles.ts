// The loop of Algorithm 1 and its relatives: choose an agent, give her an item, and swap while a cycle is due.

import type { Run, Valuations } from '../../engine';
import { Recorder } from './recorder';

/** Which unenvied agent picks: the next after the previous picker, or the lowest index. */
export const TIE_RULES = ['turns', 'first'] as const;
export type TieRule = (typeof TIE_RULES)[number];

/** One of the three decisions that the loop leaves open. */
export type Choice =
  | { readonly type: 'agent'; readonly agent: number }
  | { readonly type: 'good'; readonly good: number }
  | { readonly type: 'cycle'; readonly cycle: readonly number[] };

/** What an algorithm does at each point of the loop. */
export interface Loop {
  /** A swap is on the line after `cycle`. */
  readonly lines: Readonly<Record<'choose' | 'take' | 'cycle', number>>;
  /** Null unless a swap is due. */
  cycle(recorder: Recorder): number[] | null;
  agent(recorder: Recorder, ties: TieRule): number;
  good(recorder: Recorder, agent: number): number;
}

/** The same, with what else it would allow. */
export interface Choices extends Loop {
  allowsCycle(recorder: Recorder, cycle: readonly number[]): boolean;
  allowsAgent(recorder: Recorder, agent: number): boolean;
  allowsGood(recorder: Recorder, agent: number, good: number): boolean;
}

/** Lipton, Markakis, Mossel and Saberi: an unenvied agent gets the next good, and any envy cycle swaps. */
export const ENVY_CYCLES: Loop = {
  lines: { choose: 1, take: 2, cycle: 3 },
  cycle: ({ envy }) => envy.findCycle(),
  agent: (recorder, ties) => recorder.nextUnenvied(ties === 'turns'),
  good: ({ pool }) => pool[0],
};

export function swapWhileDue(recorder: Recorder, loop: Loop): void {
  for (let cycle; (cycle = loop.cycle(recorder));) recorder.swap(cycle, loop.lines.cycle);
}

export function handOutOne(recorder: Recorder, loop: Loop, ties: TieRule): void {
  const agent = loop.agent(recorder, ties);
  recorder.choose(agent, loop.lines.choose);
  recorder.take(agent, loop.good(recorder, agent), loop.lines.take);
  swapWhileDue(recorder, loop);
}

export function runLoop(valuations: Valuations, loop: Loop, ties: TieRule): Run {
  const recorder = new Recorder(valuations);
  while (recorder.pool.length > 0) handOutOne(recorder, loop, ties);
  return recorder.result();
}
