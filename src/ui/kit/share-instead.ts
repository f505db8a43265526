import { useEffect } from 'react';
import { createStore } from 'zustand/vanilla';
import type { Route } from '../../formats/link/link';

interface Offer {
  /** Of the same page. */
  readonly params: Route['params'];
  /** Says whose link it is. */
  readonly hint: string;
  readonly onShare?: () => void;
}

/** What Share gives out from a screen that is not for others, such as the lecturer's. */
export const sharedInstead = createStore<Offer | null>(() => null);

export function useShareInstead(offer: Offer | null): void {
  useEffect(() => {
    sharedInstead.setState(offer, true);
    return () => sharedInstead.setState(null, true);
  }, [offer]);
}
