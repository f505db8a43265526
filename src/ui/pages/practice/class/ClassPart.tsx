import { useEffect, useMemo, type ReactElement } from 'react';
import { attempt, InputError } from '../../../../engine';
import { isolate, listOf } from '../../../../explain/words';
import { readListPlace } from '../../../../formats/item-list/links';
import { listId } from '../../../../formats/item-list/reply';
import type { Route } from '../../../../formats/link/link';
import { collections } from '../../../../state/collections';
import { useTitle } from '../../../kit/page-info';
import { DamagedLink } from '../../../panels/DamagedLink';
import { Collecting } from './Collecting';
import { Household } from './Household';
import { NewList } from './NewList';
import { OpenedReply } from './OpenedReply';
import { PassRound } from './PassRound';
import { Replying } from './Replying';
import { Result } from './Result';

/** Divides real things with no server: points come in on this device or as short replies, and a link shows the result. */
export default function ClassPart({ params }: { readonly params: Route['params'] }): ReactElement {
  const place = useMemo(() => attempt(() => readListPlace(params)), [params]);
  useTitle(
    'list' in place
      ? `Dividing ${listOf(
          place.list.items.map((item) => isolate(item, 16)),
          'and',
          3,
        )}`
      : 'Your own things',
  );
  useEffect(() => {
    // A reply that is opened as a link arrives in another tab.
    collections.refresh();
    addEventListener('storage', collections.refresh);
    return () => removeEventListener('storage', collections.refresh);
  }, []);
  if (place instanceof InputError) return <DamagedLink problem={place.message} />;
  return (
    <div key={'list' in place ? listId(place.list) : ''} className="mx-auto max-w-7xl px-2 pb-3 wide:px-3">
      {place.screen === 'start' && <NewList />}
      {place.screen === 'reply' && <OpenedReply code={place.code} />}
      {place.screen === 'student' && <Replying list={place.list} />}
      {place.screen === 'lecturer' && <Collecting list={place.list} />}
      {place.screen === 'passing' && <PassRound list={place.list} />}
      {place.screen === 'household' && <Household list={place.list} />}
      {place.screen === 'result' && <Result {...place} />}
    </div>
  );
}
