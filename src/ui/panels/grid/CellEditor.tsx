import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { GridController } from './controller';

interface Props {
  readonly grid: GridController;
  readonly label: string;
  readonly numeric: boolean;
}

export function CellEditor({ grid, label, numeric }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const text = useStore(grid.store, ({ editor }) => editor?.text ?? '');
  useLayoutEffect(() => {
    input.current?.focus({ preventScroll: true });
    if (grid.store.getState().editor?.overwriting)
      input.current?.setSelectionRange(input.current.value.length, input.current.value.length);
    else input.current?.select();
  }, [grid]);
  return (
    <input
      ref={input}
      aria-label={label}
      dir="auto"
      value={text}
      inputMode={numeric ? 'decimal' : 'text'}
      enterKeyHint="next"
      autoComplete="off"
      spellCheck={false}
      onChange={({ target }) =>
        grid.store.setState(({ editor }) => ({ editor: editor && { ...editor, text: target.value } }))
      }
      onBlur={() => document.hasFocus() && grid.commit()}
      className="absolute inset-0 size-full bg-paper px-1 text-center text-ink outline-2 -outline-offset-2 outline-accent pointer-coarse:text-base"
    />
  );
}
