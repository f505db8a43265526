import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Repeat2, type LucideIcon } from 'lucide-react';
import type { Run } from '../../../engine';

export interface PlaybackCommand {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly keys: readonly string[];
  /** The step that it leads to; the same step if it has nowhere to go. */
  readonly target: (step: number, run: Run) => number;
}

/** The steps at which a cycle is found; each is followed by its swap. */
export function cycleSteps({ events }: Run): number[] {
  return events.flatMap((event, index) => (event.type === 'cycle' ? [index + 1] : []));
}

/** One entry serves the button, the key and the list of shortcuts. Clickers send PageUp and PageDown. */
export const COMMANDS = {
  first: { label: 'First step', icon: ChevronFirst, keys: ['Home'], target: () => 0 },
  back: {
    label: 'Previous step',
    icon: ChevronLeft,
    keys: ['ArrowLeft', 'PageUp'],
    target: (step) => Math.max(step - 1, 0),
  },
  next: {
    label: 'Next step',
    icon: ChevronRight,
    keys: ['ArrowRight', 'PageDown'],
    target: (step, { events }) => Math.min(step + 1, events.length),
  },
  last: { label: 'Last step', icon: ChevronLast, keys: ['End'], target: (_, { events }) => events.length },
  swap: {
    label: 'Next swap',
    icon: Repeat2,
    keys: ['s'],
    target: (step, run) => cycleSteps(run).find((at) => at > step) ?? step,
  },
} satisfies Record<string, PlaybackCommand>;
