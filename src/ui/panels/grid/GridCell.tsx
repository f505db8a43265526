import { memo, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { agentColour, agentTint } from '../../../drawing/geometry/colours';
import type { GridController } from './controller';
import { NAMES } from './selection';

interface Props {
  readonly row: number;
  readonly column: number;
  /** Null for the names, which stick to the left edge. */
  readonly left: number | null;
  readonly width: number;
  readonly active: boolean;
  readonly selected: boolean;
  /** Of a combination or the entitlements. */
  readonly extra: boolean;
  /** The agent of this row holds the good of this column. */
  readonly held?: boolean;
  /** This step is about it. */
  readonly lit?: boolean;
  readonly problem?: string;
  readonly title?: string;
  readonly children: ReactNode;
}

export const GridCell = memo(function GridCell(props: Props): ReactElement {
  const { row, column, left, width, active, selected, extra, held, lit, problem, title, children } = props;
  const role = column === NAMES ? 'rowheader' : row === NAMES ? 'columnheader' : 'gridcell';
  const place =
    left === null ? 'sticky left-0 z-10 pr-0.5 pl-2 font-medium' : 'absolute justify-center px-0.5';
  const ground = problem
    ? 'bg-bad-wash text-bad'
    : lit
      ? 'bg-lit'
      : selected
        ? 'bg-accent-wash'
        : extra
          ? 'bg-wash'
          : 'bg-paper';
  const ring = lit ? 2.5 : 1;
  return (
    <div
      role={role}
      aria-colindex={column + 2}
      aria-selected={selected || active}
      aria-invalid={problem ? true : undefined}
      aria-description={problem ?? (held ? 'held' : undefined)}
      tabIndex={active ? 0 : -1}
      data-cell={`${row},${column}`}
      data-lit={lit || undefined}
      title={problem ?? title}
      style={{ left: left ?? undefined, width }}
      className={`flex h-full shrink-0 cursor-cell items-center border-b outline-accent -outline-offset-2 focus:outline-2 ${place} ${ground} ${row === NAMES ? 'text-xs font-medium text-muted' : ''}`}
    >
      {typeof children === 'string' ? (
        <bdi
          className={`${row === NAMES ? 'line-clamp-2 text-center leading-[15px] text-ellipsis' : 'truncate'} ${held ? 'min-w-7 rounded-md px-1 py-0.5 text-center font-semibold' : ''} ${problem ? 'underline decoration-wavy' : ''}`}
          style={
            held && !problem
              ? { background: agentTint(row), boxShadow: `0 0 0 ${ring}px ${agentColour(row).fill}` }
              : undefined
          }
        >
          {children}
        </bdi>
      ) : (
        children
      )}
    </div>
  );
});

interface EditorProps {
  readonly grid: GridController;
  readonly label: string;
  readonly numeric: boolean;
}

export function CellEditor({ grid, label, numeric }: EditorProps): ReactElement {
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
