import { indices, sumOf } from '../../engine';
import type { Layer } from '../../explain/stack';

/** A part of a good, standing on a pile. Heights are in any one unit. */
export interface Slice extends Pick<Layer, 'good' | 'combination' | 'negative'> {
  readonly pile: number;
  readonly bottom: number;
  readonly height: number;
  /** Where it stood before levelling, if it has moved. */
  readonly from?: { readonly pile: number; readonly bottom: number };
}

/** Anything thinner is rounding error. */
const THINNEST = 1e-6;

/** Cuts off what rises above the average, and lays it on the piles below the average. Only the drawing is inexact. */
export function level(stacked: readonly Slice[], pileCount: number): Slice[] {
  const average = sumOf(stacked.map(({ height }) => height)) / pileCount;
  const tops = indices(pileCount).fill(0);
  const slices: Slice[] = [];
  for (const slice of stacked) {
    const height = Math.min(slice.height, average - slice.bottom);
    if (height <= THINNEST) continue;
    slices.push({ ...slice, height });
    tops[slice.pile] += height;
  }
  let pile = 0;
  for (const slice of stacked) {
    const top = slice.bottom + slice.height;
    for (let bottom = Math.max(slice.bottom, average); top - bottom > THINNEST && pile < pileCount;) {
      const height = Math.min(top - bottom, average - tops[pile]);
      if (height <= THINNEST) {
        pile++;
        continue;
      }
      slices.push({ ...slice, pile, bottom: tops[pile], height, from: { pile: slice.pile, bottom } });
      tops[pile] += height;
      bottom += height;
    }
  }
  return slices;
}
