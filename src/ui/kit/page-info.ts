// What the page on show tells the shell about itself.
import { useEffect } from 'react';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Route } from '../../formats/link/link';

interface SharedLink {
  /** Of the same page. */
  readonly params: Route['params'];
  /** Says whose link it is. */
  readonly hint: string;
  readonly onShare?: () => void;
}

/** What the page is showing, such as a lesson's stage. The shell puts it first in the tab's title. */
export const titleSubject = createStore<string | null>(() => null);
export const useTitle = (subject: string | null): void => useWhileMounted(titleSubject, subject);

/** What Share gives out from a screen that is not for others, such as the lecturer's. */
export const sharedInstead = createStore<SharedLink | null>(() => null);
export const useShareInstead = (link: SharedLink | null): void => useWhileMounted(sharedInstead, link);

function useWhileMounted<T>(store: StoreApi<T | null>, value: T | null): void {
  useEffect(() => {
    store.setState(value, true);
    return () => store.setState(null, true);
  }, [store, value]);
}
