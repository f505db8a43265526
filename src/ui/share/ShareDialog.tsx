import { useEffect, useState, type ReactElement } from 'react';
import { addressOf } from '../../state/address';
import { currentLink } from '../../state/app';
import { Dialog } from '../kit/Dialog';

export default function ShareDialog(): ReactElement {
  const [address, setAddress] = useState('');
  const [status, setStatus] = useState('');
  useEffect(() => {
    const copy = async (): Promise<void> => {
      const text = await addressOf(currentLink());
      setAddress(text);
      await navigator.clipboard.writeText(text);
    };
    copy().then(
      () => setStatus('Link copied.'),
      () => setStatus('The browser did not allow copying. Select the link and copy it.'),
    );
  }, []);
  return (
    <Dialog title="Share">
      <input
        readOnly
        aria-label="Link"
        value={address}
        onFocus={({ target }) => target.select()}
        className="field w-full"
      />
      <p role="status" className="pt-2 text-muted">
        {status}
      </p>
    </Dialog>
  );
}
