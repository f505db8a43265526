import { useEffect } from 'react';
import type { Workspace } from '../../state/workspace';
import { isInField } from '../kit/keys';

export function useUndoKeys(workspace: Workspace | null): void {
  useEffect(() => {
    if (!workspace) return;
    const onKey = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      const typing = isInField(event) && !(event.target instanceof HTMLSelectElement);
      if (!(event.ctrlKey || event.metaKey) || event.altKey || typing || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      const { undo, redo } = workspace.history.getState();
      if (key === 'y' || event.shiftKey) redo();
      else undo();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [workspace]);
}
