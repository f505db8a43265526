import { preferences } from '../../state/preferences';

/** Keeps the page's colours in step with the preference and, where that says so, with the system. */
export function followTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = (): void => {
    const { theme } = preferences.getState();
    document.documentElement.dataset.theme = theme !== 'system' ? theme : system.matches ? 'dark' : 'light';
  };
  system.addEventListener('change', apply);
  preferences.subscribe(apply);
  apply();
}
