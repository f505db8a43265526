import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { Dialog } from '../../kit/Dialog';
import { closeDialog, overlay, showDialog } from '../../kit/overlay';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Holds the shell's dialog open for as long as this is rendered, so the link's chosen cell decides when it shows. */
export function CellDialog({ title, onClose, children }: Props): null {
  const closed = useEffectEvent(onClose);
  useEffect(() => {
    const unsubscribe = overlay.subscribe(({ dialog }) => !dialog && closed());
    return () => {
      unsubscribe();
      closeDialog();
    };
  }, []);
  useEffect(() => showDialog(<Dialog title={title}>{children}</Dialog>), [title, children]);
  return null;
}
