import { useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { paramsOfCollecting } from '../../../../formats/poll/links';
import { findReplies, readReply } from '../../../../formats/poll/reply';
import { navigate } from '../../../../state/app';
import { notify } from '../../../../state/notices';
import { addReplies, collectionOf, collections } from '../../../../state/polls';
import { DamagedLink } from '../../../panels/DamagedLink';

/** A reply that was opened as a link joins its collection, if that is on this device. */
export function OpenedReply({ code }: { readonly code: string }): ReactElement | null {
  const reply = readReply(code);
  const poll = useStore(collections, (all) => (reply ? collectionOf(all, reply.poll)?.poll : undefined));
  const usable = !poll || findReplies(poll, code).replies.length > 0;
  useEffect(() => {
    const [found] = poll ? findReplies(poll, code).replies : [];
    if (!poll || !usable) return;
    navigate('practice', paramsOfCollecting(poll, false));
    const replaced = addReplies(poll, [found]).length > 0;
    notify({
      kind: 'news',
      text: `${found.name}’s reply ${replaced ? 'replaced an earlier one' : 'is in'}.`,
    });
  }, [poll, usable, code]);
  if (!reply || !usable) return <DamagedLink problem="in “reply”: it is garbled or cut short" />;
  if (poll) return null;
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
