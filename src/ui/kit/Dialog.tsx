import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { Button } from './Button';
import { closeDialog } from './overlay';

interface Props {
  readonly title: string;
  readonly wide?: boolean;
  /** Buttons that stay in view below the scrolling content. */
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** A modal dialog, opened with `showDialog`. Focus starts on the child marked `data-autofocus`, if there is one. */
export function Dialog({ title, wide, actions, children }: Props): ReactElement {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = element.current;
    if (!dialog) return;
    const onClose = (): void => {
      if (!dialog.open) closeDialog();
    };
    dialog.addEventListener('close', onClose);
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => {
      // Another dialog may be taking its place, and must not be closed with it.
      dialog.removeEventListener('close', onClose);
      dialog.close();
    };
  }, []);
  return (
    <dialog
      ref={element}
      aria-labelledby={titleId}
      onMouseDown={({ target, currentTarget }) => target === currentTarget && closeDialog()}
      className={`m-auto max-h-[calc(100dvh-1.5rem)] w-[calc(100vw-1.5rem)] flex-col rounded-xl border bg-paper text-ink shadow-2xl backdrop:bg-[#000]/45 open:flex ${wide ? 'max-w-4xl' : 'max-w-lg'}`}
    >
      <div className="flex items-center justify-between gap-2 py-3 pr-3 pl-5">
        <h2 id={titleId} className="text-lg font-semibold">
          {title}
        </h2>
        <Button look="quiet" icon={X} label="Close" onClick={closeDialog} />
      </div>
      <div className="relative min-h-0 overflow-y-auto px-5 pt-1 pb-5">{children}</div>
      {actions && <div className="flex flex-wrap justify-end gap-2 border-t px-5 py-3">{actions}</div>}
    </dialog>
  );
}
