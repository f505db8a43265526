import { X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { LIST_LIMITS, type ItemList, type Reply } from '../../../../document/item-list';
import { indices } from '../../../../engine';
import {
  addReplies,
  membersOf,
  removeReply,
  setEntitlement,
  type Collection,
} from '../../../../state/collections';
import { notify } from '../../../../state/notices';
import { Button } from '../../../kit/Button';
import { Checkbox } from '../../../kit/Checkbox';
import { Select } from '../../../kit/Select';
import { KIND_WORDS, repliesText } from './words';

const ENTITLEMENTS = indices(LIST_LIMITS.entitlement).map((step) => ({
  value: step + 1,
  label: `${step + 1}`,
}));

function remove(list: ItemList, reply: Reply): void {
  removeReply(list, reply);
  notify({
    kind: 'news',
    text: `${reply.name}’s reply was removed.`,
    action: { label: 'Undo', run: () => addReplies(list, [reply]) },
  });
}

/** Who has replied, and what each is due. The points start hidden, since the first replies would sway the rest. */
export function ReplyTable({ collection }: { readonly collection: Collection }): ReactElement {
  const { list, replies } = collection;
  const [showsPoints, setShowsPoints] = useState(false);
  return (
    <div className="space-y-1.5">
      <div className="flex items-center justify-between gap-2">
        <h3 className="heading">{`${repliesText(replies.length)} so far`}</h3>
        <Checkbox checked={showsPoints} onChange={setShowsPoints}>
          Show the points
        </Checkbox>
      </div>
      {replies.length > 0 && (
        <>
          <div
            role="group"
            aria-label="Replies"
            tabIndex={0}
            className="relative max-h-72 overflow-auto rounded-md border"
          >
            <table className="w-full text-right">
              <thead className="sticky top-0 z-1 bg-paper text-xs text-muted">
                <tr className="*:px-2 *:py-1 *:font-medium">
                  <th scope="col" className="sticky left-0 bg-paper text-left">
                    Name
                  </th>
                  <th scope="col">Entitlement</th>
                  <th scope="col">
                    <span className="sr-only">Remove</span>
                  </th>
                  {showsPoints &&
                    list.items.map((item) => (
                      <th key={item} scope="col">
                        <bdi>{item}</bdi>
                      </th>
                    ))}
                </tr>
              </thead>
              <tbody>
                {membersOf(collection).map(({ name, points, entitlement = 1 }, place) => (
                  <tr key={name} className="border-t *:px-2">
                    <th
                      scope="row"
                      className="sticky left-0 min-w-24 bg-paper text-left font-medium wrap-anywhere"
                    >
                      <bdi>{name}</bdi>
                    </th>
                    <td className="w-22 min-w-20 py-0.5">
                      <Select
                        label={`${name}’s entitlement`}
                        hideLabel
                        options={ENTITLEMENTS}
                        value={entitlement}
                        onChange={(next) => setEntitlement(list, name, next)}
                      />
                    </td>
                    <td className="w-8 px-0!">
                      <Button
                        look="quiet"
                        icon={X}
                        label={`Remove ${name}`}
                        onClick={() => remove(list, replies[place])}
                      />
                    </td>
                    {showsPoints && points.map((each, item) => <td key={item}>{each}</td>)}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
          <p className="text-[0.8125rem] text-muted">
            {`Choose 2 for someone who should ${KIND_WORDS[list.kind].verb} double.`}
            {showsPoints && <span className="sm:hidden"> The table scrolls sideways.</span>}
          </p>
        </>
      )}
    </div>
  );
}
