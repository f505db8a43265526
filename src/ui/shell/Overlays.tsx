import { lazy, Suspense, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { ErrorBoundary } from '../kit/ErrorBoundary';
import { overlay } from '../kit/overlay';

const MenuPopup = lazy(() => import('../kit/MenuPopup'));

/** The open dialog and the open menu. */
export function Overlays(): ReactElement | null {
  const { dialog, menu } = useStore(overlay);
  if (!dialog && !menu) return null;
  return (
    <div className="fixed top-12 z-40">
      <ErrorBoundary>
        <Suspense>{dialog}</Suspense>
        <Suspense>{menu && <MenuPopup key={menu.label} {...menu} />}</Suspense>
      </ErrorBoundary>
    </div>
  );
}
