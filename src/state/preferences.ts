import { createStore } from 'zustand/vanilla';
import { readStored, writeStored } from './storage';

export const THEMES = ['system', 'light', 'dark'] as const;
export const SPEEDS = [0.5, 1, 2, 4, 16] as const;

export interface Preferences {
  readonly theme: (typeof THEMES)[number];
  readonly speed: number;
  /** Speech input types letters by accident, so shortcuts of one character can be turned off. */
  readonly letterKeys: boolean;
  /** Whether she has seen or skipped the first visit’s introduction. */
  readonly introduced: boolean;
}

const KEY = 'preferences';

function preferencesOf(stored: Readonly<Record<string, unknown>> | null): Preferences {
  return {
    theme: THEMES.find((theme) => theme === stored?.theme) ?? 'system',
    speed: SPEEDS.find((speed) => speed === stored?.speed) ?? 1,
    letterKeys: stored?.letterKeys !== false,
    introduced: stored?.introduced === true,
  };
}

/** They belong to the browser: neither undone nor shared. */
export const preferences = createStore<Preferences>(() => preferencesOf(readStored(KEY)));

preferences.subscribe((current) => writeStored(KEY, current));

/** Takes another browser's preferences, but for those that were changed in this one. */
export function restorePreferences(saved: Readonly<Record<string, unknown>>): void {
  const defaults = new Map(Object.entries(preferencesOf(null)));
  const changed = Object.entries(preferences.getState()).filter(
    ([key, value]) => value !== defaults.get(key),
  );
  preferences.setState(preferencesOf({ ...saved, ...Object.fromEntries(changed) }));
}
