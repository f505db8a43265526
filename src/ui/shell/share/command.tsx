import { lazy } from 'react';
import { addressOf } from '../../../state/address';
import { currentLink } from '../../../state/app';
import { showDialog } from '../../kit/overlay';
import { sharedInstead } from '../../kit/share-instead';
import { copyText } from '../../panels/share/clipboard';

const ShareDialog = lazy(() => import('./ShareDialog'));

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
