import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Poll, Reply } from '../../../../document/poll';
import { notify } from '../../../../state/notices';
import { addReplies, removeReply, type Collection } from '../../../../state/polls';
import { Button } from '../../../kit/Button';

export const repliesText = (count: number): string => `${count} ${count === 1 ? 'reply' : 'replies'}`;

function remove(poll: Poll, reply: Reply): void {
  removeReply(poll, reply);
  notify({
    kind: 'news',
    text: `${reply.name}’s reply was removed.`,
    action: { label: 'Undo', run: () => addReplies(poll, [reply]) },
  });
}

/** Without `points`, only the names: on a projector, the first replies would sway the rest. */
export function ReplyTable({
  poll,
  replies,
  points,
}: Collection & { readonly points: boolean }): ReactElement {
  return (
    <div
      role="group"
      aria-label="Replies"
      tabIndex={0}
      className="relative max-h-72 overflow-auto rounded-md border"
    >
      <table className="w-full text-right text-[0.8125rem]">
        <thead className="sticky top-0 bg-paper text-xs text-muted">
          <tr className="*:px-2 *:py-1 *:font-medium">
            <th scope="col" className="text-left">
              Name
            </th>
            {poll.items.map((item) => (
              <th key={item} scope="col">
                <bdi>{item}</bdi>
              </th>
            ))}
            <th scope="col">
              <span className="sr-only">Remove</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {replies.map((reply) => (
            <tr key={reply.name} className="border-t *:px-2">
              <th scope="row" className="text-left font-medium">
                <bdi>{reply.name}</bdi>
              </th>
              {reply.points.map((each, item) => (
                <td key={item}>{points ? each : '·'}</td>
              ))}
              <td className="w-8 px-0!">
                <Button
                  look="quiet"
                  icon={X}
                  label={`Remove ${reply.name}`}
                  onClick={() => remove(poll, reply)}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
