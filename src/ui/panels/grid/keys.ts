import type { KeyboardEvent } from 'react';
import type { GridController } from './controller';
import { NAMES, single, tabFrom, type Cell } from './selection';

const FAR = 1e6;
const PAGE = 10;

const MOVES: Record<string, readonly [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  Home: [0, -FAR],
  End: [0, FAR],
};

/** The keys of a spreadsheet. Returns whether the key was used. */
export function pressKey(grid: GridController, event: KeyboardEvent): boolean {
  const { key, shiftKey, altKey } = event;
  const { active, corner } = grid.selection;
  const { editor } = grid.store.getState();
  const command = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  const move = MOVES[key];
  if (event.nativeEvent.isComposing) return false;

  if (key === 'Tab') {
    const next = tabFrom(active, shiftKey ? -1 : 1, grid.workspace.doc);
    if (!next && !editor) return false;
    grid.select(single(next ?? active));
  } else if (key === 'Escape') grid.escape();
  else if (editor) {
    if (key === 'Enter') grid.select(single(moved(active, shiftKey ? -1 : 1, 0, 0)));
    else if (move && key.startsWith('Arrow') && (editor.overwriting || move[1] === 0))
      grid.select(single(moved(active, ...move, NAMES)));
    else return false;
  } else if (move && altKey && key.startsWith('Arrow'))
    grid.shift(move[0] === 0 ? 'goods' : 'agents', move[0] + move[1]);
  else if (move) {
    const diagonal = command && (key === 'Home' || key === 'End');
    const [rows, columns] = diagonal ? [move[1], move[1]] : command ? [move[0] * FAR, move[1] * FAR] : move;
    // Only a single step enters the names; a jump stops at the first value.
    const min = Math.abs(rows + columns) === 1 ? NAMES : 0;
    if (shiftKey) grid.select({ active, corner: moved(corner, rows, columns, 0) });
    else grid.select(single(moved(active, rows, columns, min)));
  } else if (command && key.toLowerCase() === 'a') {
    grid.select({ active: { row: 0, column: 0 }, corner: { row: FAR, column: FAR } });
  } else if (key === 'Enter' || key === 'F2') grid.startEditing();
  else if (key === 'Delete' || key === 'Backspace') grid.fill('0');
  else if (key === 'Process' || key === 'Dead') {
    // The input method needs a field to compose in, and its key must go through.
    grid.startEditing('');
    return false;
  } else if (Array.from(key).length === 1 && key !== ' ' && key !== '?' && !command) grid.startEditing(key);
  else return false;
  return true;
}

function moved({ row, column }: Cell, rows: number, columns: number, min: number): Cell {
  return {
    row: rows === 0 ? row : Math.max(row + rows, Math.min(min, row)),
    column: columns === 0 ? column : Math.max(column + columns, Math.min(min, column)),
  };
}
