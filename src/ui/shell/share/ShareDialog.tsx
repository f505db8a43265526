import { TriangleAlert } from 'lucide-react';
import { use, type ReactElement } from 'react';
import { Dialog } from '../../kit/Dialog';
import { iframeSnippet, reachWarning } from './addresses';
import { CopyField } from './CopyField';
import { FileOffer } from './FileOffer';
import { QrPanel } from './QrPanel';

interface Props {
  /** Null if the instance is too large for a link. */
  readonly addresses: Promise<{ readonly address: string; readonly embedded: string } | null>;
  /** The copy of the link that pressing Share began. */
  readonly copying: Promise<boolean>;
}

const FRAME_HEIGHT = 640;

export default function ShareDialog(props: Props): ReactElement {
  const addresses = use(props.addresses);
  if (!addresses) return <FileOffer />;
  const { address, embedded } = addresses;
  const warning = reachWarning(address);
  return (
    <Dialog title="Share" wide>
      {warning && (
        <p className="mb-4 flex gap-2 rounded-lg bg-lit px-3 py-2">
          <TriangleAlert aria-hidden className="mt-0.5 size-4 shrink-0" />
          {warning}
        </p>
      )}
      <div className="grid gap-x-8 gap-y-4 sm:grid-cols-2 sm:grid-rows-[auto_1fr]">
        <CopyField
          label="Link"
          hint="It opens just what you see now. All of it is in the link; nothing is uploaded."
          text={address}
          copying={props.copying}
        />
        <div className="grid content-start sm:row-span-2">
          <QrPanel address={address} />
        </div>
        <CopyField
          label="Embed code"
          hint="Paste it into a course page for a compact view, which stores nothing and leads to the full app."
          text={iframeSnippet(embedded, FRAME_HEIGHT)}
        />
      </div>
    </Dialog>
  );
}
