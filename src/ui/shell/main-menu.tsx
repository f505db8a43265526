// The header's Menu, loaded on first use.
import { BookA, History, Keyboard, SunMoon, Users, WifiOff } from 'lucide-react';
import { divideOwnThings } from '../../state/app';
import { preferences, THEMES } from '../../state/preferences';
import { reportFailure } from '../kit/failure';
import { lazy } from '../kit/lazy';
import { showDialog, showMenu, type MenuEntry, type MenuItem } from '../kit/overlay';
import { showGlossary } from '../panels/glossary/Term';
import type { AppCommand } from './commands';
import { showShortcuts } from './shortcuts';

const OfflineDialog = lazy(() => import('./offline/OfflineDialog'));
const RecentDialog = lazy(() => import('./RecentDialog'));

const THEME_NAMES = { system: 'As the system', light: 'Light', dark: 'Dark' };

function themeMenu(): MenuEntry[] {
  return THEMES.map((theme) => ({
    label: THEME_NAMES[theme],
    chosen: preferences.getState().theme === theme,
    run: () => preferences.setState({ theme }),
  }));
}

const MENU_COMMANDS: readonly AppCommand[] = [
  { label: 'Divide your own things', icon: Users, run: divideOwnThings },
  { label: 'Recent instances', icon: History, run: () => showDialog(<RecentDialog />) },
  { label: 'Glossary', icon: BookA, run: () => showGlossary() },
  { label: 'Theme', icon: SunMoon, entries: themeMenu },
  { label: 'Use offline', icon: WifiOff, run: () => showDialog(<OfflineDialog />) },
  { label: 'Keyboard shortcuts', icon: Keyboard, run: showShortcuts },
];

/** `overflow` is the commands that the bar has no room for. A command's own menu replaces this one, at `anchor`. */
export function mainMenu(overflow: readonly AppCommand[], anchor: HTMLElement): MenuItem[] {
  return [...overflow, ...MENU_COMMANDS].map((command) => {
    if ('run' in command) return command;
    const { label, icon, entries } = command;
    const open = async (): Promise<void> => showMenu({ label, anchor, entries: await entries() });
    return { label: `${label}…`, icon, run: () => void open().catch(reportFailure) };
  });
}
