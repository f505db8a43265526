import { modelOf, SETTINGS, type Model } from '../engine';

/** Whether some setting has all these axes: `{ kind: 'mixed', weighted: true }` is in none. */
export function isSupported(axes: Partial<Model>): boolean {
  const keys = Object.keys(axes) as (keyof Model)[];
  return SETTINGS.some((setting) => keys.every((key) => modelOf(setting)[key] === axes[key]));
}
