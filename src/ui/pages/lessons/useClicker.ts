import { useEffect } from 'react';
import { paramsAfter, paramsBefore, type Place } from '../../../formats/link/lesson';
import { app, navigate } from '../../../state/app';
import { isTaken } from '../../kit/keys';
import type { LiveStage } from './useStage';

/** While presenting, a clicker walks the lesson: to the stage's answer, through its run, and on to the next stage. */
export function useClicker(place: Place, { workspace, done, solve }: LiveStage): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const forward = event.key === 'PageDown';
      if (app.getState().layout !== 'present' || (!forward && event.key !== 'PageUp') || isTaken(event))
        return;
      const playable = workspace.doc.mode === 'run' && !workspace.view.getState().evidence;
      if (forward && !done) solve();
      else if (playable && workspace.step !== (forward ? workspace.lastStep : 0)) return;
      else navigate('lessons', (forward ? paramsAfter(place) : paramsBefore(place)) ?? {});
      event.preventDefault();
    };
    addEventListener('keydown', onKey, { capture: true });
    return () => removeEventListener('keydown', onKey, { capture: true });
  });
}
