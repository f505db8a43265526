import { useState, type ReactElement } from 'react';
import { sameName, type ItemList } from '../../../../document/item-list';
import { paramsOfCollecting } from '../../../../formats/item-list/links';
import { navigate } from '../../../../state/app';
import { addReplies } from '../../../../state/collections';
import { Button } from '../../../kit/Button';
import { Heading } from '../../../kit/Heading';
import { PointsForm } from './PointsForm';
import { useCollection } from './useCollection';
import { repliesText } from './words';

/** One device for a few people. Each starts from a blank form, and nobody's points show until it is over. */
export function PassRound({ list }: { readonly list: ItemList }): ReactElement {
  const { replies } = useCollection(list, true);
  const onEnd = (): void => navigate('practice', paramsOfCollecting(list, true));
  const [done, setDone] = useState<string | null>(null);
  if (done === null) {
    return (
      <>
        <PointsForm
          list={list}
          seenBy="Your points are hidden while the others answer. Afterwards they can be seen."
          action="Done: hide my points"
          refuse={(name) =>
            replies.some((reply) => sameName(reply.name, name))
              ? 'Someone has used that name. Add an initial; or, to answer again, remove that reply first.'
              : undefined
          }
          onDone={(reply) => {
            addReplies(list, [reply]);
            setDone(reply.name);
          }}
        />
        <p className="pt-2 text-center">
          <Button look="quiet" className="text-accent" onClick={onEnd}>
            Stop passing it round
          </Button>
        </p>
      </>
    );
  }
  return (
    <section className="panel mx-auto max-w-xl space-y-3 p-4">
      <Heading>{`Thank you, ${done}. Pass it on.`}</Heading>
      <p className="text-muted">{`${repliesText(replies.length)} so far. Your points are hidden.`}</p>
      <div className="flex flex-wrap gap-2">
        <Button look="primary" onClick={() => setDone(null)}>
          I am next
        </Button>
        <Button onClick={onEnd}>Everyone has answered</Button>
      </div>
    </section>
  );
}
