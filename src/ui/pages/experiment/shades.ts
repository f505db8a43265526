import type { HeatMapView } from '../../../formats/link/experiment';

/** Okabe and Ito's blue and vermilion, which colour-blind readers tell apart. */
export const BLUE = '#0072b2';
const VERMILION = '#d55e00';
/** Up to this opacity, ink stays legible on either colour in either theme. */
const DEEPEST = 0.7;

export interface Shades {
  readonly min: number;
  readonly max: number;
  readonly paint: (value: number) => { readonly fill: string; readonly fillOpacity: number };
}

/** The scale starts at the paper's range and widens in round steps, so that it holds still while results arrive. */
export function shadesFor(
  measure: HeatMapView,
  readings: readonly { readonly value: number | null }[],
): Shades {
  const values = readings.flatMap(({ value }) => value ?? []);
  const shade = (fill: string, depth: number) => ({ fill, fillOpacity: DEEPEST * depth });
  if (measure === 'difference') {
    const max = Math.ceil(Math.max(0.02, ...values.map(Math.abs)) * 50) / 50;
    return {
      min: -max,
      max,
      paint: (value) => shade(value < 0 ? BLUE : VERMILION, Math.abs(value) / max),
    };
  }
  const min = Math.floor(Math.min(0.86, ...values) * 20) / 20;
  return { min, max: 1, paint: (value) => shade(BLUE, (1 - value) / (1 - min)) };
}
