import { Download } from 'lucide-react';
import { use, type ReactElement } from 'react';
import { MAX_LINK_LENGTH } from '../../formats/link/link';
import { mainWorkspace } from '../../state/app';
import { Button } from '../kit/Button';
import { Dialog } from '../kit/Dialog';
import { downloadInstance } from '../kit/download';
import { CopyField } from '../panels/share/CopyField';
import { LinkOffer } from '../panels/share/LinkOffer';
import { iframeSnippet } from '../panels/share/addresses';

interface Props {
  /** Null if the instance is too large for a link. */
  readonly addresses: Promise<{ readonly address: string; readonly embedded: string } | null>;
  /** The copy of the link that pressing Share began. */
  readonly copying: Promise<boolean>;
  /** What the link opens, if not what is on screen. */
  readonly hint?: string;
}

const FRAME_HEIGHT = 640;

export default function ShareDialog(props: Props): ReactElement {
  const addresses = use(props.addresses);
  if (!addresses) return <FileOffer />;
  const { address, embedded } = addresses;
  return (
    <Dialog title="Share" wide>
      <LinkOffer
        address={address}
        hint={props.hint ?? 'It opens just what you see now. All of it is in the link; nothing is uploaded.'}
        copying={props.copying}
      >
        <CopyField
          label="Embed code"
          hint="Paste it into a course page for a compact view, which stores nothing and leads to the full app."
          text={iframeSnippet(embedded, FRAME_HEIGHT)}
        />
      </LinkOffer>
    </Dialog>
  );
}

/** What Share shows for an instance that no link can hold. */
function FileOffer(): ReactElement {
  const { doc } = mainWorkspace;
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
        <Button
          look="primary"
          icon={Download}
          data-autofocus
          onClick={() => downloadInstance(doc, doc.mode === 'hand')}
        >
          Download the file
        </Button>
      </div>
    </Dialog>
  );
}
