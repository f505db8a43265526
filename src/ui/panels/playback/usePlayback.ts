import { useEffect, useLayoutEffect } from 'react';
import { useStore } from 'zustand';
import { preferences } from '../../../state/preferences';
import { isTaken, onKeyDown } from '../../kit/keys';
import { COMMANDS, type PlaybackCommand } from './commands';
import { togglePlaying, type Player } from './player';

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
