import { lazy, Suspense, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { ErrorBoundary } from '../kit/ErrorBoundary';
import { reportFailure } from '../kit/failure';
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
      <Suspense>{dialog}</Suspense>
      <Suspense>{menu && <MenuPopup key={menu.label} {...menu} />}</Suspense>
    </ErrorBoundary>
  );
}
