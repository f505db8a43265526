import { useEffect, useMemo, type ReactElement } from 'react';
import { isolate, listOf } from '../../../../explain/words';
import { attempt, InputError } from '../../../../engine';
import type { Route } from '../../../../formats/link/link';
import { readPollPlace } from '../../../../formats/poll/links';
import { pollId } from '../../../../formats/poll/reply';
import { refreshCollections } from '../../../../state/polls';
import { useTitle } from '../../../kit/page-info';
import { DamagedLink } from '../../../panels/DamagedLink';
import { Collecting } from './Collecting';
import { Household } from './Household';
import { NewPoll } from './NewPoll';
import { OpenedReply } from './OpenedReply';
import { PassRound } from './PassRound';
import { Replying } from './Replying';
import { Result } from './Result';

/** Divides real things with no server: points come in on this device or as short replies, and a link shows the result. */
export default function ClassPart({ params }: { readonly params: Route['params'] }): ReactElement {
  const place = useMemo(() => attempt(() => readPollPlace(params)), [params]);
  useTitle(
    'poll' in place
      ? `Dividing ${listOf(
          place.poll.items.map((item) => isolate(item, 16)),
          'and',
          3,
        )}`
      : 'Your own things',
  );
  useEffect(() => {
    // A reply that is opened as a link arrives in another tab.
    refreshCollections();
    addEventListener('storage', refreshCollections);
    return () => removeEventListener('storage', refreshCollections);
  }, []);
  if (place instanceof InputError) return <DamagedLink problem={place.message} />;
  return (
    <div key={'poll' in place ? pollId(place.poll) : ''} className="mx-auto max-w-7xl px-2 pb-3 wide:px-3">
      {place.screen === 'start' && <NewPoll />}
      {place.screen === 'reply' && <OpenedReply code={place.code} />}
      {place.screen === 'student' && <Replying poll={place.poll} />}
      {place.screen === 'lecturer' && <Collecting poll={place.poll} />}
      {place.screen === 'passing' && <PassRound poll={place.poll} />}
      {place.screen === 'household' && <Household poll={place.poll} />}
      {place.screen === 'result' && <Result {...place} />}
    </div>
  );
}
