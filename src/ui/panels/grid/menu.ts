import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, Pencil, Plus, Trash2 } from 'lucide-react';
import { isolate } from '../../../content/words';
import type { Axis } from '../../../document/edits';
import { countOf } from '../../../engine';
import type { MenuEntry } from '../../kit/overlay';
import { nameCell, type GridController } from './controller';
import { single } from './selection';

const WORDS = {
  agents: { noun: 'agent', before: 'above', back: 'up', on: 'down', icons: [ArrowUp, ArrowDown] },
  goods: { noun: 'good', before: 'before', back: 'left', on: 'right', icons: [ArrowLeft, ArrowRight] },
} as const;

/** What can be done to the selected agents and goods. */
export function gridMenu(grid: GridController): MenuEntry[] {
  const [agents, goods] = [axisMenu(grid, 'agents'), axisMenu(grid, 'goods')];
  return agents.length > 0 && goods.length > 0 ? [...agents, null, ...goods] : [...agents, ...goods];
}

function axisMenu(grid: GridController, axis: Axis): MenuEntry[] {
  const span = grid.span(axis);
  if (!span) return [];
  const { start, count } = span;
  const names = grid.workspace.doc.instance[axis];
  const { noun, before, back, on, icons } = WORDS[axis];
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
    { label: `Move ${name} ${back}`, icon: icons[0], disabled: start === 0, run: () => grid.shift(axis, -1) },
    {
      label: `Move ${name} ${on}`,
      icon: icons[1],
      disabled: start === names.length - 1,
      run: () => grid.shift(axis, 1),
    },
    { label: `Insert ${noun} ${before} ${name}`, icon: Plus, run: () => grid.insert(axis, start) },
    removal,
  ];
}
