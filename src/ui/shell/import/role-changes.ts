import { toRanges } from '../../../formats/read/line-choices';
import {
  ROLE_OPTIONS,
  type Line,
  type LineChoice,
  type Outline,
  type ReadOptions,
  type Role,
} from '../../../formats/read/reading';

/** The change of options that gives one line a role, and leaves the others theirs. */
export function withRole(
  options: ReadOptions,
  roles: Outline['roles'],
  { axis, number }: Line,
  role: Role,
): ReadOptions {
  const keys = ROLE_OPTIONS[axis];
  const header = axis === 'row' ? 'headerRow' : 'headerColumn';
  const others = (options[keys.skip] ?? []).filter((line) => line !== number);
  if (role === 'names') return { [keys.skip]: others, [keys.names]: number, [header]: undefined };
  const heldNames = options[keys.names] === number || roles[axis].get(number) === 'names';
  // The row below a skipped one may be the true header. Another column of text is seldom the true names.
  const unnamed = heldNames && {
    [keys.names]: undefined,
    [header]: axis === 'row' && role === 'skip' ? undefined : false,
  };
  if (role === 'skip') return { ...unnamed, [keys.skip]: [...others, number] };
  const current: readonly LineChoice[] = options[keys.values] ?? toRanges(valueLines(roles, axis));
  return { ...unnamed, [keys.skip]: others, [keys.values]: [...current, number] };
}

/** The numbers of the lines that hold values, in increasing order. */
export function valueLines(roles: Outline['roles'], axis: Line['axis']): number[] {
  return [...roles[axis]].flatMap(([number, role]) => (role === 'values' ? number : []));
}
