// Sets of a few goods as bit masks.

import { indices } from './allocation';

export function maskOf(goods: readonly number[]): number {
  let mask = 0;
  for (const good of goods) mask |= 1 << good;
  return mask;
}

export function membersOf(mask: number): number[] {
  return indices(32 - Math.clz32(mask)).filter((good) => mask & (1 << good));
}
