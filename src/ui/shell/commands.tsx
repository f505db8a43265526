import { Download, Library, Presentation, Upload, type LucideIcon } from 'lucide-react';
import { addressOf } from '../../state/address';
import { app, currentLink } from '../../state/app';
import { lazy } from '../kit/lazy';
import { showDialog, type MenuEntry } from '../kit/overlay';
import { sharedInstead } from '../kit/page-info';
import { copyText } from '../panels/share/clipboard';
import { showImport } from './import/entrances';

const ExamplesDialog = lazy(() => import('./ExamplesDialog'));
const ShareDialog = lazy(() => import('./ShareDialog'));

/** It either runs, or opens a menu. */
export type AppCommand = { readonly label: string; readonly icon: LucideIcon } & (
  { readonly run: () => void } | { readonly entries: () => Promise<MenuEntry[]> | MenuEntry[] }
);

function present(): void {
  app.setState({ layout: 'present' });
  // iPhones have no full screen, and frames may be refused it; the layout works in the window too.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

/** The copy starts here, within the click, and not once the dialog has loaded. */
export function share(): void {
  const instead = sharedInstead.getState();
  const link = { ...currentLink(), ...(instead && { params: instead.params }) };
  instead?.onShare?.();
  const addresses = Promise.all([
    addressOf({ ...link, layout: 'full' }),
    addressOf({ ...link, layout: 'embed' }),
  ]).then(([address, embedded]) => (address && embedded ? { address, embedded } : null));
  const text = addresses.then((ready) => ready?.address ?? Promise.reject(new Error('too large for a link')));
  showDialog(<ShareDialog addresses={addresses} copying={copyText(text)} hint={instead?.hint} />);
}

/** In the header's bar on a wide screen, and in its menu on a narrow one. */
export const BAR_COMMANDS: readonly AppCommand[] = [
  { label: 'Examples', icon: Library, run: () => showDialog(<ExamplesDialog />) },
  { label: 'Import', icon: Upload, run: () => showImport() },
  {
    label: 'Export',
    icon: Download,

    entries: async () => (await import('./export/export-menu')).exportMenu(),
  },
  { label: 'Present', icon: Presentation, run: present },
];
