import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Repeat2, type LucideIcon } from 'lucide-react';
import type { Player } from './player';

export interface PlaybackCommand {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly keys: readonly string[];
  /** The step that it leads to; the same step if it has nowhere to go. */
  readonly target: (at: Pick<Player, 'step' | 'last' | 'cycles'>) => number;
}

/** One entry serves the button, the key and the list of shortcuts. Clickers send PageUp and PageDown. */
export const COMMANDS = {
  first: { label: 'First step', icon: ChevronFirst, keys: ['Home'], target: () => 0 },
  back: {
    label: 'Previous step',
    icon: ChevronLeft,
    keys: ['ArrowLeft', 'PageUp'],
    target: ({ step }) => Math.max(step - 1, 0),
  },
  next: {
    label: 'Next step',
    icon: ChevronRight,
    keys: ['ArrowRight', 'PageDown'],
    target: ({ step, last }) => Math.min(step + 1, last),
  },
  last: { label: 'Last step', icon: ChevronLast, keys: ['End'], target: ({ last }) => last },
  swap: {
    label: 'Next swap',
    icon: Repeat2,
    keys: ['s'],
    target: ({ step, cycles }) => cycles?.find((at) => at > step) ?? step,
  },
} satisfies Record<string, PlaybackCommand>;
