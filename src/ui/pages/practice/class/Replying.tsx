import { useState, type ReactElement } from 'react';
import type { ItemList } from '../../../../document/item-list';
import { CLASS_PART } from '../../../../formats/item-list/links';
import { writeReply } from '../../../../formats/item-list/reply';
import { saveDraft, readDraft } from '../../../../state/collections';
import { Button } from '../../../kit/Button';
import { Heading } from '../../../kit/Heading';
import { copyText } from '../../../panels/share/clipboard';
import { CopyField } from '../../../panels/share/CopyField';
import { useAddress } from '../../../panels/share/useAddress';
import { PointsForm } from './PointsForm';

/** What a student sees: her points, and then the reply that carries them. */
export function Replying({ list }: { readonly list: ItemList }): ReactElement {
  const [made, setMade] = useState<{ code: string; copying: Promise<boolean> } | null>(null);
  const address = useAddress('practice', { ...CLASS_PART, reply: made?.code ?? '' });
  if (!made) {
    return (
      <PointsForm
        list={list}
        start={readDraft(list)}
        seenBy="Whoever has your reply, or the link to the result, can see your name and your points."
        action="Get my reply"
        onChange={(entry) => saveDraft(list, entry)}
        onDone={(reply) => {
          const code = writeReply(list, reply);
          setMade({ code, copying: copyText(Promise.resolve(code)) });
        }}
      />
    );
  }
  return (
    <section className="panel mx-auto max-w-xl space-y-3 p-4">
      <Heading>Now send your reply</Heading>
      <CopyField
        label="Reply"
        hint="Nothing has been sent yet. Paste this into your group’s chat; it holds your name and your points."
        text={made.code}
        copying={made.copying}
      />
      {address && (
        <CopyField
          label="Reply as a link"
          hint="Or send this, for whoever asked you to open."
          text={address}
        />
      )}
      <Button onClick={() => setMade(null)}>Change my points</Button>
      <p className="text-xs text-muted">A later reply under the same name replaces this one.</p>
    </section>
  );
}
