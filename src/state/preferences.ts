import { createStore } from 'zustand/vanilla';
import type { Fields } from '../formats/record';
import { flag, object, oneOf, storedRecord } from './records';

export const THEMES = ['system', 'light', 'dark'] as const;
export const SPEEDS = [0.5, 1, 2, 4, 16] as const;

const schema = object({
  theme: oneOf(THEMES, 'system'),
  speed: oneOf<number>(SPEEDS, 1),
  /** Speech input types letters by accident, so shortcuts of one character can be turned off. */
  letterKeys: flag(true),
  /** Whether she has seen or skipped the first visit’s introduction. */
  introduced: flag(false),
});

const record = storedRecord('preferences', schema);

/** They belong to the browser: neither undone nor shared. */
export const preferences = createStore(record.read);

preferences.subscribe(record.write);

/** Takes another browser's preferences, except those that were changed in this one. */
export function restorePreferences(saved: Fields): void {
  const defaults: Fields = { ...schema(null) };
  const changed = Object.entries(preferences.getState()).filter(([key, value]) => value !== defaults[key]);
  preferences.setState(schema({ ...saved, ...Object.fromEntries(changed) }));
}
