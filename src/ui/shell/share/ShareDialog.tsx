import { use, type ReactElement } from 'react';
import { Dialog } from '../../kit/Dialog';
import { iframeSnippet } from '../../panels/share/addresses';
import { CopyField } from '../../panels/share/CopyField';
import { LinkOffer } from '../../panels/share/LinkOffer';
import { FileOffer } from './FileOffer';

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
