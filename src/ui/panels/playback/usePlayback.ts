import { useEffect } from 'react';
import { useStore } from 'zustand';
import { preferences } from '../../../state/preferences';
import { isTaken } from '../../kit/keys';
import { useResults, useScene, useView, useWorkspace } from '../workspace';
import { COMMANDS, type PlaybackCommand } from './commands';
import { DWELL_MS } from './pace';

/** Advances the run while it plays, and steps it from the keyboard. */
export function usePlayback(): void {
  const workspace = useWorkspace();
  const scene = useScene();
  const fresh = useResults((results) => results.fresh);
  const playing = useView((view) => view.playing);
  const speed = useStore(preferences, (chosen) => chosen.speed);
  const step = scene?.step ?? 0;
  const dwell = DWELL_MS[scene?.event?.type ?? 'choose'] / speed;

  useEffect(() => {
    if (!playing || !fresh) return;
    const timer = setTimeout(() => workspace.goTo(step + 1, true), dwell);
    return () => clearTimeout(timer);
  }, [workspace, playing, fresh, step, dwell]);

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const { docRun } = workspace.results.getState();
      if (!docRun || event.ctrlKey || event.metaKey || event.altKey || isTaken(event)) return;
      const command = Object.values<PlaybackCommand>(COMMANDS).find(({ keys }) => keys.includes(event.key));
      if (command)
        workspace.goTo(command.target(Math.min(workspace.step, docRun.run.events.length), docRun.run));
      else if (event.key === ' ') workspace.togglePlaying();
      else return;
      event.preventDefault();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [workspace]);
}
