import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, FilePlus, Pencil, Plus, Trash2 } from 'lucide-react';
import { vocabularyOf } from '../../../explain/vocabulary';
import { isolate } from '../../../explain/words';
import { columnsOf } from '../../../document/columns';
import { createDoc } from '../../../document/document';
import type { Axis } from '../../../document/edits';
import { removeColumn } from '../../../document/setting-edits';
import { countOf, createInstance, indices } from '../../../engine';
import { startNewWork } from '../../../state/app';
import type { MenuEntry, MenuItem } from '../../kit/overlay';
import { nameCell, type GridController } from './controller';
import { single } from './selection';

const WORDS = {
  agents: { before: 'above', back: 'up', on: 'down', backIcon: ArrowUp, onIcon: ArrowDown },
  goods: { before: 'before', back: 'left', on: 'right', backIcon: ArrowLeft, onIcon: ArrowRight },
} as const;

const EMPTY_GRID: MenuItem = {
  label: 'Start an empty grid',
  icon: FilePlus,
  run: () => startNewWork(createDoc(createInstance(indices(3).map(() => [0, 0, 0, 0])))),
};

/** What can be done to the selected agents and goods. */
export function gridMenu(grid: GridController): MenuEntry[] {
  const parts = [axisMenu(grid, 'agents'), [...axisMenu(grid, 'goods'), ...columnMenu(grid)], [EMPTY_GRID]];
  return parts
    .filter((part) => part.length > 0)
    .flatMap((part, index) => (index > 0 ? [null, ...part] : part));
}

function columnMenu(grid: GridController): MenuEntry[] {
  const { column } = grid.selection.active;
  return column < grid.workspace.doc.instance.goods.length ? [] : [columnRemoval(grid, column)];
}

export function columnRemoval({ workspace }: GridController, column: number): MenuItem {
  return {
    label: `Remove the column ${isolate(columnsOf(workspace.doc.instance).headings[column])}`,
    icon: Trash2,
    run: () => workspace.edit((doc) => removeColumn(doc, column)),
  };
}

function axisMenu(grid: GridController, axis: Axis): MenuEntry[] {
  const span = grid.span(axis);
  if (!span) return [];
  const { start, count } = span;
  const names = grid.workspace.doc.instance[axis];
  const noun = axis === 'agents' ? 'agent' : vocabularyOf(grid.workspace.doc.instance).item;
  const { before, back, on, backIcon, onIcon } = WORDS[axis];
  const name = count === 1 ? isolate(names[start], 20) : countOf(count, noun);
  const removal = {
    label: `Remove ${name}`,
    icon: Trash2,
    disabled: count === names.length,
    run: () => grid.remove(axis),
  };
  if (count > 1) return [removal];
  const startRenaming = (): void => {
    grid.select(single(nameCell(axis, start)));
    grid.startEditing();
  };
  return [
    { label: `Rename ${name}`, icon: Pencil, run: startRenaming },
    { label: `Move ${name} ${back}`, icon: backIcon, disabled: start === 0, run: () => grid.shift(axis, -1) },
    {
      label: `Move ${name} ${on}`,
      icon: onIcon,
      disabled: start === names.length - 1,
      run: () => grid.shift(axis, 1),
    },
    { label: `Insert ${noun} ${before} ${name}`, icon: Plus, run: () => grid.insert(axis, start) },
    removal,
  ];
}
