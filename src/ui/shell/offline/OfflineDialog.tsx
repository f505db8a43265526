import { Download } from 'lucide-react';
import { useLayoutEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { download } from '../../kit/download';
import { ensureOfflineCopy, offlineCopy } from './registration';

const SINGLE_FILE = 'maximin-lab.html';

const COPY_STATES = {
  ready:
    'Ready. This browser has saved the whole app, and opens it at this address with no network. A browser may clear what it saved: Safari does after seven days without a visit.',
  checking: 'Checking what this browser has saved…',
  incomplete:
    'Not ready. Part of the app is missing from this browser, and could not be fetched or stored. It will be tried again while this page is open.',
  saving: 'Saving the app in this browser…',
  none: 'This browser has not saved the app. That needs the network, an https address, and a window that is not private.',
};

export default function OfflineDialog(): ReactElement {
  const copy = useStore(offlineCopy);
  const [failed, setFailed] = useState(false);
  // Before the first paint, which would otherwise show what was true at the last check.
  useLayoutEffect(() => {
    const check = (): void => void ensureOfflineCopy();
    check();
    addEventListener('focus', check);
    return () => removeEventListener('focus', check);
  }, []);
  const save = async (): Promise<void> => {
    const response = await fetch(SINGLE_FILE, { cache: 'no-cache' }).catch(() => null);
    const content = response?.ok ? await response.blob().catch(() => null) : null;
    setFailed(!content);
    if (content) download(SINGLE_FILE, content);
  };
  return (
    <Dialog title="Use offline">
      {import.meta.env.MODE === 'single' ? (
        <p>This file is the whole app, and needs no network. Copy it to a USB stick or hand it out.</p>
      ) : (
        <div className="space-y-2">
          <h3 className="heading">In this browser</h3>
          <p role="status">{COPY_STATES[copy]}</p>
          <h3 className="heading pt-3">On a USB stick</h3>
          <p>One HTML file holds the whole app, lessons included. It opens from any disk, with no network.</p>
          <Button look="primary" icon={Download} disabled={import.meta.env.DEV} onClick={() => void save()}>
            Download the single file
          </Button>
          <p role="alert" className="text-bad">
            {failed && 'The file could not be fetched. Downloading it needs the network.'}
          </p>
        </div>
      )}
    </Dialog>
  );
}
