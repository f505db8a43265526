import type { KeyboardEvent } from 'react';

const MOVES: Record<string, readonly [rows: number, buttons: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Moves the focus among the buttons of a table's body: along the row, or up and down the column. */
export function moveByArrow(event: KeyboardEvent<HTMLTableSectionElement>): void {
  const move = MOVES[event.key];
  const cell = event.target instanceof Element && event.target.closest<HTMLTableCellElement>('th, td');
  if (!move || !cell || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const rows = [...event.currentTarget.rows];
  const row = rows[rows.findIndex((each) => each.contains(cell)) + move[0]] as
    HTMLTableRowElement | undefined;
  const buttons = [...(row?.querySelectorAll('button') ?? [])];
  const here = buttons.findIndex((button) => row?.cells[cell.cellIndex].contains(button));
  if (here >= 0) buttons[here + move[1]]?.focus();
}
