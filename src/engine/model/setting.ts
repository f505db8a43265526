/** What the grid holds: values of 0 or more, costs of 0 or more, or values of either sign. */
export const ITEM_KINDS = ['goods', 'chores', 'mixed'] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

export const SETTINGS = [
  'goods',
  'chores',
  'mixed',
  'weighted goods',
  'weighted chores',
  'combinations',
] as const;
export type Setting = (typeof SETTINGS)[number];

export function kindOf(setting: Setting): ItemKind {
  if (setting === 'mixed') return 'mixed';
  return setting === 'chores' || setting === 'weighted chores' ? 'chores' : 'goods';
}

export function isWeighted(setting: Setting): boolean {
  return setting === 'weighted goods' || setting === 'weighted chores';
}

/** "… does not apply to mixed items." */
export function settingName(setting: Setting): string {
  return setting === 'mixed'
    ? 'mixed items'
    : setting === 'combinations'
      ? 'goods with combinations'
      : setting;
}
