import { lazy } from 'react';
import { addressOf } from '../../../state/address';
import { currentLink } from '../../../state/app';
import { showDialog } from '../../kit/overlay';
import { copyText } from './clipboard';

const ShareDialog = lazy(() => import('./ShareDialog'));

/** The copy starts here, within the click, and not once the dialog has loaded. */
export function share(): void {
  const link = currentLink();
  const address = addressOf({ ...link, layout: 'full' });
  const embedded = addressOf({ ...link, layout: 'embed' });
  showDialog(<ShareDialog address={address} embedded={embedded} copying={copyText(address)} />);
}
