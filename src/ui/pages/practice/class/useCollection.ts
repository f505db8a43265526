import { useEffect } from 'react';
import { useStore } from 'zustand';
import type { ItemList } from '../../../../document/item-list';
import { paramsOfItemList } from '../../../../formats/item-list/links';
import { listId } from '../../../../formats/item-list/reply';
import {
  collectionOf,
  collections,
  emptyCollection,
  saveCollection,
  type Collection,
} from '../../../../state/collections';
import { useShareInstead } from '../../../kit/page-info';

/** For the screens of whoever organises. From now on, a reply that is opened as a link finds its list. */
export function useCollection(list: ItemList, onDevice: boolean): Collection {
  useEffect(() => saveCollection(list, { onDevice }), [list, onDevice]);
  useShareInstead({
    params: paramsOfItemList(list),
    hint: 'This is the link for those who give points, not the one to your screen. Their replies come back to you as text.',
  });
  return useStore(collections, (all) => collectionOf(all, listId(list))) ?? emptyCollection(list);
}
