import { Plus } from 'lucide-react';
import { KIND_CHOICES } from '../../../explain/vocabulary';
import { columnCount } from '../../../document/columns';
import { addEntitlements, changeKind } from '../../../document/setting-edits';
import {
  indices,
  isSupported,
  ITEM_KINDS,
  LIMITS,
  modelOf,
  settingName,
  type Instance,
  type ItemKind,
} from '../../../engine';
import { showDialog, type MenuEntry, type MenuItem } from '../../kit/overlay';
import { CombinationDialog } from './CombinationDialog';
import type { GridController } from './controller';
import { columnRemoval } from './menu';
import { single } from './selection';

function obstacleToKind({ weights, combinations }: Instance, kind: ItemKind): string | null {
  if (combinations && !isSupported({ kind, additive: false }))
    return 'Combinations are for goods. Remove their columns first.';
  if (weights && !isSupported({ kind, weighted: true }))
    return `${KIND_CHOICES[kind].label} take no entitlements. Remove that column first.`;
  return null;
}

function obstacleToEntitlements({ combinations }: Instance, kind: ItemKind): string | null {
  if (!isSupported({ kind, weighted: true })) return `Not for ${settingName(kind)}.`;
  return combinations && !isSupported({ weighted: true, additive: false })
    ? 'Not together with combinations.'
    : null;
}

function obstacleToCombination({ weights, goods }: Instance, kind: ItemKind): string | null {
  if (!isSupported({ kind, additive: false })) return 'For goods only.';
  if (weights && !isSupported({ weighted: true, additive: false })) return 'Not together with entitlements.';
  const max = LIMITS.goodsWithCombinations;
  return goods.length < 2 || goods.length > max ? `For 2 to ${max} goods; there are ${goods.length}.` : null;
}

const unless = (obstacle: string | null, item: MenuItem): MenuItem =>
  obstacle ? { ...item, detail: obstacle, disabled: true } : item;

/** Chooses what the numbers mean, and adds or removes the columns past the goods. */
export function settingMenu(grid: GridController): MenuEntry[] {
  const { workspace } = grid;
  const { instance } = workspace.doc;
  const count = columnCount(instance);
  const current = modelOf(instance.kind).kind;
  const kinds = ITEM_KINDS.map((kind) =>
    unless(obstacleToKind(instance, kind), {
      ...KIND_CHOICES[kind],
      chosen: kind === current,
      run: () => workspace.edit((doc) => changeKind(doc, kind)),
    }),
  );
  const entitlements = unless(obstacleToEntitlements(instance, current), {
    label: 'Add an entitlement column',
    detail: 'For agents who are not due the same.',
    icon: Plus,
    run: () => workspace.edit(addEntitlements) && grid.select(single({ row: 0, column: count })),
  });
  const combination = unless(obstacleToCombination(instance, current), {
    label: 'Add a combination column…',
    detail: 'For goods that are worth more, or less, together.',
    icon: Plus,
    run: () => showDialog(<CombinationDialog grid={grid} />),
  });
  return [
    'What is divided',
    ...kinds,
    null,
    ...(instance.weights ? [] : [entitlements]),
    combination,
    ...indices(count)
      .slice(instance.goods.length)
      .map((column) => columnRemoval(grid, column)),
  ];
}
