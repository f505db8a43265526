import { Printer, X } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button } from './Button';
import { closeDialog } from './overlay';
import './paper.css';

const HISTORY_MARK = 'handout';

function close(): void {
  if (history.state === HISTORY_MARK) history.back();
  else closeDialog();
}

interface Props {
  readonly label: string;
  /** Before the buttons. */
  readonly controls?: ReactNode;
  /** After them. */
  readonly status?: ReactNode;
  /** Whether the sheet is still being filled. */
  readonly busy?: boolean;
  readonly children: ReactNode;
}

/** A sheet to print, opened with `showDialog`. It takes the page's place, since browsers print only a modal dialog's first page. */
export function PaperView({ label, controls, status, busy, children }: Props): ReactElement {
  const view = useRef<HTMLDialogElement>(null);
  const [opener] = useState(document.activeElement as HTMLElement | null);
  useLayoutEffect(() => {
    // Not a `:has()` rule, which WebKit may go on applying after this view has left.
    const app = document.getElementById('root');
    app?.toggleAttribute('hidden', true);
    return () => app?.removeAttribute('hidden');
  }, []);
  useLayoutEffect(() => {
    view.current?.focus();
    // It fills the window like a page, so Back must close it and do nothing more.
    if (history.state !== HISTORY_MARK) history.pushState(HISTORY_MARK, '');
    addEventListener('popstate', closeDialog);
    return () => removeEventListener('popstate', closeDialog);
  }, []);
  // Not a layout effect: the opener is hidden until this view has left the page.
  useEffect(() => () => returnFocus(opener), [opener]);
  return createPortal(
    <dialog
      ref={view}
      open
      tabIndex={-1}
      aria-label={label}
      onKeyDown={({ key }) => key === 'Escape' && close()}
      className="handout static min-h-dvh w-full bg-transparent text-ink outline-none print:min-h-0"
    >
      <div className="top-0 z-10 flex flex-wrap items-center justify-center gap-2 border-b bg-paper p-2 sm:sticky print:hidden">
        {controls}
        <Button look="primary" icon={Printer} disabled={busy} onClick={() => print()}>
          Print
        </Button>
        <Button icon={X} onClick={close}>
          Close
        </Button>
        {status}
      </div>
      {children && (
        <main className="sheet light mx-auto max-w-[210mm] space-y-6 bg-paper p-3 text-[0.8125rem] text-ink sm:my-4 sm:p-[15mm] sm:shadow-lg print:my-0 print:max-w-none print:p-0 print:shadow-none">
          {children}
        </main>
      )}
    </dialog>,
    document.body,
  );
}

/** Printing lays the header out at the paper's width and back, which replaces its buttons with new ones. */
function returnFocus(opener: HTMLElement | null): void {
  const buttons = [...document.querySelectorAll<HTMLElement>('header button')];
  (opener?.isConnected ? opener : buttons.find((each) => each.textContent === opener?.textContent))?.focus();
}
