import { Redo2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { Button } from '../../kit/Button';
import { useWorkspace } from '../workspace';

export function UndoButtons(): ReactElement {
  const { pastStates, futureStates, undo, redo } = useStore(useWorkspace().history);
  return (
    <span className="flex">
      <Button
        look="quiet"
        icon={Undo2}
        label="Undo"
        aria-disabled={pastStates.length === 0}
        onClick={() => undo()}
      />
      <Button
        look="quiet"
        icon={Redo2}
        label="Redo"
        aria-disabled={futureStates.length === 0}
        onClick={() => redo()}
      />
    </span>
  );
}
