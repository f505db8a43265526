import {
  BookA,
  Download,
  History,
  Keyboard,
  Library,
  Presentation,
  Share2,
  SunMoon,
  Upload,
  Users,
  WifiOff,
  type LucideIcon,
} from 'lucide-react';
import { lazy } from 'react';
import { app, divideOwnThings } from '../../state/app';
import { preferences, THEMES } from '../../state/preferences';
import { showDialog, type MenuEntry } from '../kit/overlay';
import { showGlossary } from '../panels/glossary/Term';
import { showImport } from './import/entrances';
import { share } from './share/command';

const ExamplesDialog = lazy(() => import('./ExamplesDialog'));
const OfflineDialog = lazy(() => import('./offline/OfflineDialog'));
const RecentDialog = lazy(() => import('./RecentDialog'));
const ShortcutsDialog = lazy(() => import('./ShortcutsDialog'));

/** It either runs, or opens a menu. */
export type AppCommand = {
  readonly label: string;
  readonly icon: LucideIcon;
  /** Where it stands on a wide screen. On a narrow one, all but Share are in the menu. */
  readonly place: 'bar' | 'menu';
} & ({ readonly run: () => void } | { readonly entries: () => Promise<MenuEntry[]> | MenuEntry[] });

export function showShortcuts(): void {
  showDialog(<ShortcutsDialog />);
}

function present(): void {
  app.setState({ layout: 'present' });
  // iPhones have no full screen, and frames may be refused it; the layout works in the window too.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

const THEME_NAMES = { system: 'As the system', light: 'Light', dark: 'Dark' };

function themeMenu(): MenuEntry[] {
  return THEMES.map((theme) => ({
    label: THEME_NAMES[theme],
    chosen: preferences.getState().theme === theme,
    run: () => preferences.setState({ theme }),
  }));
}

export const SHARE = { label: 'Share', icon: Share2, run: share };

export const APP_COMMANDS: readonly AppCommand[] = [
  { label: 'Examples', icon: Library, place: 'bar', run: () => showDialog(<ExamplesDialog />) },
  { label: 'Import', icon: Upload, place: 'bar', run: () => showImport() },
  {
    label: 'Export',
    icon: Download,
    place: 'bar',
    entries: async () => (await import('./export/export-menu')).exportMenu(),
  },
  { label: 'Present', icon: Presentation, place: 'bar', run: present },
  { label: 'Divide your own things', icon: Users, place: 'menu', run: divideOwnThings },
  { label: 'Recent instances', icon: History, place: 'menu', run: () => showDialog(<RecentDialog />) },
  { label: 'Glossary', icon: BookA, place: 'menu', run: () => showGlossary() },
  { label: 'Theme', icon: SunMoon, place: 'menu', entries: themeMenu },
  { label: 'Use offline', icon: WifiOff, place: 'menu', run: () => showDialog(<OfflineDialog />) },
  { label: 'Keyboard shortcuts', icon: Keyboard, place: 'menu', run: showShortcuts },
];
