import { preferences } from '../../state/preferences';

const DARK = '(prefers-color-scheme: dark)';

/** Gives the page the colours of the preference or, where that says so, of the system. */
export function applyTheme(): void {
  const { theme } = preferences.getState();
  const system = matchMedia(DARK).matches ? 'dark' : 'light';
  document.documentElement.dataset.theme = theme === 'system' ? system : theme;
}

export function followTheme(): void {
  matchMedia(DARK).addEventListener('change', applyTheme);
  preferences.subscribe(applyTheme);
  applyTheme();
}
