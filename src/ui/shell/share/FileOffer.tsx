import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { handAllocation } from '../../../document/edits';
import { MAX_LINK_LENGTH } from '../../../formats/link/link';
import { writeSavedFile } from '../../../formats/write/saved-file';
import { mainWorkspace } from '../../../state/app';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { download } from '../../kit/download';

function save(): void {
  const { doc } = mainWorkspace;
  const allocation = doc.mode === 'hand' ? handAllocation(doc) : undefined;
  download('instance.json', writeSavedFile(doc.instance, allocation), 'application/json');
}

/** What Share shows for an instance that no link can hold. */
export function FileOffer(): ReactElement {
  return (
    <Dialog title="Share">
      <div className="space-y-3">
        <p>
          <strong className="block pb-1">This instance is too large for a link.</strong>
          {`Not every browser opens a link of over ${MAX_LINK_LENGTH.toLocaleString('en')} characters, so nothing was copied, and the address bar does not hold the instance either.`}
        </p>
        <p>
          Send it as a file, which opens with Import. It holds the names, the values and any allocation by
          hand.
        </p>
        <Button look="primary" icon={Download} data-autofocus onClick={save}>
          Download the file
        </Button>
      </div>
    </Dialog>
  );
}
