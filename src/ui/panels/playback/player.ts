import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Repeat2, type LucideIcon } from 'lucide-react';
import { useEffect, useLayoutEffect } from 'react';
import { useStore } from 'zustand';
import { preferences } from '../../../state/preferences';
import { isTaken, onKeyDown } from '../../kit/keys';
/** Anything that is played step by step: a run, or a proof. */
export interface Player {
  readonly step: number;
  readonly last: number;
  /** The steps at which a cycle is found, each followed by its swap; null where there can be none. */
  readonly cycles: readonly number[] | null;
  readonly playing: boolean;
  /** How long playback rests on this step at normal speed; null while the steps are out of date. */
  readonly dwell: number | null;
  readonly goTo: (step: number, playing?: boolean) => void;
}

export function togglePlaying({ step, last, playing, goTo }: Player): void {
  if (playing) goTo(step);
  else goTo(step >= last ? 0 : step + 1, true);
}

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

/** Advances the player while it plays, and steps it from the keyboard. */
export function usePlayback(player: Player): void {
  const { step, playing, dwell, goTo } = player;
  const speed = useStore(preferences, (chosen) => chosen.speed);

  useEffect(() => {
    if (!playing || dwell === null) return;
    const timer = setTimeout(() => goTo(step + 1, true), dwell / speed);
    return () => clearTimeout(timer);
  }, [goTo, playing, step, dwell, speed]);

  useLayoutEffect(() =>
    onKeyDown((event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || isTaken(event)) return;
      const command = Object.values<PlaybackCommand>(COMMANDS).find(({ keys }) => keys.includes(event.key));
      if (command) player.goTo(command.target(player));
      else if (event.key === ' ') togglePlaying(player);
      else return;
      event.preventDefault();
    }),
  );
}
