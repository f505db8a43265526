import { useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { paramsOfCollecting } from '../../../../formats/item-list/links';
import { findReplies, readReply } from '../../../../formats/item-list/reply';
import { navigate } from '../../../../state/app';
import { notify } from '../../../../state/notices';
import { addReplies, collectionOf, collections } from '../../../../state/collections';
import { DamagedLink } from '../../../panels/DamagedLink';

/** A reply that was opened as a link joins its collection, if that is on this device. */
export function OpenedReply({ code }: { readonly code: string }): ReactElement | null {
  const reply = readReply(code);
  const list = useStore(collections, (all) => (reply ? collectionOf(all, reply.list)?.list : undefined));
  const usable = !list || findReplies(list, code).replies.length > 0;
  useEffect(() => {
    const [found] = list ? findReplies(list, code).replies : [];
    if (!list || !usable) return;
    navigate('practice', paramsOfCollecting(list, false));
    const replaced = addReplies(list, [found]).length > 0;
    notify({
      kind: 'news',
      text: `${found.name}’s reply ${replaced ? 'replaced an earlier one' : 'is in'}.`,
    });
  }, [list, usable, code]);
  if (!reply || !usable) return <DamagedLink problem="in “reply”: it is garbled or cut short" />;
  if (list) return null;
  return (
    <section role="alert" className="panel mx-auto max-w-xl space-y-2 p-4">
      <h2 className="text-xl font-semibold wrap-anywhere">{`This is ${reply.name}’s reply`}</h2>
      <p>
        It is for a list that is not being collected in this browser, so nothing was added. Open it where the
        list was started, or paste this link among the replies there.
      </p>
    </section>
  );
}
