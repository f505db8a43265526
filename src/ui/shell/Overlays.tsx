import { TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { dismiss, notices } from '../../state/notices';
import { Button } from '../kit/Button';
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

export function Notices(): ReactElement {
  const shown = useStore(notices);
  return (
    <aside
      aria-label="Notices"
      aria-live="polite"
      className="pointer-events-none fixed inset-x-2 top-13 wide:top-1.5 z-50 flex flex-col items-center gap-2 print:hidden"
    >
      {shown.map((notice) => (
        <div
          key={notice.text}
          className="pointer-events-auto flex max-w-xl items-center gap-2 rounded-lg border border-edge bg-paper py-1 pr-1 pl-3 shadow-lg"
        >
          {notice.kind === 'problem' && <TriangleAlert aria-hidden className="size-4 shrink-0 text-bad" />}
          <p className="py-1 wrap-anywhere">{notice.text}</p>
          {notice.action && (
            <Button
              look="primary"
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <Button look="quiet" icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </aside>
  );
}
