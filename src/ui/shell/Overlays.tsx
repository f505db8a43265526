import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { ErrorBoundary } from '../kit/ErrorBoundary';
import { reportFailure } from '../kit/failure';
import { lazy } from '../kit/lazy';
import { overlay } from '../kit/overlay';

const MenuPopup = lazy(() => import('../kit/MenuPopup'));

function giveUp(error: unknown): void {
  overlay.setState({ dialog: null, menu: null });
  reportFailure(error);
}

/** The open dialog and the open menu. */
export function Overlays(): ReactElement | null {
  const { dialog, menu } = useStore(overlay);
  if (!dialog && !menu) return null;
  return (
    <ErrorBoundary onError={giveUp}>
      {dialog}
      {menu && <MenuPopup key={menu.label} {...menu} />}
    </ErrorBoundary>
  );
}
