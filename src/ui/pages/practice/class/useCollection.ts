import { useEffect } from 'react';
import { useStore } from 'zustand';
import type { Poll } from '../../../../document/poll';
import { paramsOfPoll } from '../../../../formats/poll/links';
import { pollId } from '../../../../formats/poll/reply';
import {
  collectionOf,
  collections,
  emptyCollection,
  keepCollection,
  type Collection,
} from '../../../../state/polls';
import { useShareInstead } from '../../../kit/page-info';

/** For the screens of whoever organises. From now on, a reply that is opened as a link finds its list. */
export function useCollection(poll: Poll, onDevice: boolean): Collection {
  useEffect(() => keepCollection(poll, { onDevice }), [poll, onDevice]);
  useShareInstead({
    params: paramsOfPoll(poll),
    hint: 'This is the link for those who give points, not the one to your screen. Their replies come back to you as text.',
  });
  return useStore(collections, (all) => collectionOf(all, pollId(poll))) ?? emptyCollection(poll);
}
