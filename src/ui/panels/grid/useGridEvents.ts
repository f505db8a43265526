import { useEffect, useRef, type DOMAttributes, type RefObject, type SyntheticEvent } from 'react';
import { reportFailure } from '../../kit/failure';
import { showMenu } from '../../kit/overlay';
import { showOwnerMenu } from '../hands/owner-menu';
import type { GridController } from './controller';
import { pressKey } from './keys';
import { covers, kindOf, rangeOf, sameCell, single, type Cell } from './selection';

function cellAt({ target }: SyntheticEvent): { cell: Cell; element: HTMLElement } | null {
  if (!(target instanceof Element) || target instanceof HTMLInputElement) return null;
  const element = target.closest<HTMLElement>('[data-cell]');
  const [row, column] = element?.dataset.cell?.split(',').map(Number) ?? [];
  return element && { cell: { row, column }, element };
}

/** Connects the grid's mouse, touch, keys and clipboard to its controller. */
export function useGridEvents(
  grid: GridController,
  root: RefObject<HTMLElement | null>,
): DOMAttributes<HTMLElement> {
  const pointer = useRef({ touch: false, dragging: false });
  /** Whether Tab leaves the grid: until the user starts work in it, and after Escape. */
  const leaving = useRef(true);

  // Firefox and Safari send clipboard events to the body unless a text field has the focus.
  useEffect(() => {
    const onClipboard = (event: ClipboardEvent): void => {
      if (!root.current?.contains(document.activeElement)) return;
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (grid.store.getState().editor) {
        if (event.type !== 'paste' || !/[\t\n]/.test(text.trim())) return;
        grid.escape();
      }
      if (event.type === 'paste') {
        // What is not cells for the grid goes on to the importer.
        if (text !== '' && grid.paste(text)) event.preventDefault();
        return;
      }
      event.clipboardData?.setData('text/plain', grid.copy());
      event.preventDefault();
      if (event.type === 'cut') grid.fill('0');
    };
    const listening = new AbortController();
    for (const type of ['copy', 'cut', 'paste'] as const)
      document.addEventListener(type, onClipboard, listening);
    // Safari offers the clipboard commands only for selected text, unless the page claims them first.
    const claim = (event: Event): void => {
      if (root.current?.contains(document.activeElement) && !grid.store.getState().editor)
        event.preventDefault();
    };
    for (const type of ['beforecopy', 'beforecut', 'beforepaste'])
      document.addEventListener(type, claim, listening);
    addEventListener('pointerup', () => (pointer.current.dragging = false), listening);
    return () => listening.abort();
  }, [grid, root]);

  const openOwnerMenu = (event: SyntheticEvent): boolean => {
    const hit = cellAt(event);
    if (!hit || kindOf(hit.cell, grid.workspace.doc) !== 'owner') return false;
    showOwnerMenu(grid.workspace, hit.cell.column, hit.element);
    return true;
  };

  return {
    onKeyDown(event) {
      const leaves = event.key === 'Tab' && leaving.current && !grid.store.getState().editor;
      if (event.key === 'Shift' || leaves) return;
      leaving.current = event.key === 'Escape';
      const opensMenu = (event.key === 'Enter' || event.key === ' ') && openOwnerMenu(event);
      if (opensMenu || pressKey(grid, event)) event.preventDefault();
    },
    onFocus(event) {
      void grid.workspace.solver.expectEdits();
      // A screen reader can put the focus on any cell.
      const cell = cellAt(event)?.cell;
      if (cell && !sameCell(cell, grid.selection.active)) grid.select(single(cell));
    },
    onBlur({ currentTarget, relatedTarget }) {
      if (relatedTarget) leaving.current = !currentTarget.contains(relatedTarget);
    },
    onPointerDown({ pointerType }) {
      leaving.current = false;
      pointer.current.touch = pointerType === 'touch';
    },
    onMouseDown(event) {
      const cell = cellAt(event)?.cell;
      if (!cell || (event.button !== 0 && covers(rangeOf(grid.selection), cell))) return;
      event.preventDefault();
      grid.select(event.shiftKey ? { ...grid.selection, corner: cell } : single(cell));
      pointer.current.dragging = event.button === 0 && !pointer.current.touch;
    },
    onMouseOver(event) {
      const cell = pointer.current.dragging && cellAt(event)?.cell;
      if (cell) grid.select({ ...grid.selection, corner: cell });
    },
    onClick(event) {
      // A phone has no keys to start typing with, so a tap does it.
      if (!openOwnerMenu(event) && pointer.current.touch && cellAt(event)) grid.startEditing();
    },
    onDoubleClick(event) {
      if (cellAt(event)) grid.startEditing();
    },
    onContextMenu(event) {
      const hit = cellAt(event);
      if (!hit) return;
      event.preventDefault();
      if (!covers(rangeOf(grid.selection), hit.cell)) grid.select(single(hit.cell));
      import('./menu')
        .then(({ gridMenu }) =>
          showMenu({ label: 'Agents and goods', anchor: hit.element, entries: gridMenu(grid) }),
        )
        .catch(reportFailure);
    },
  };
}
