import { createStore } from 'zustand/vanilla';
import { mainWorkspace } from './app';
import { preferences } from './preferences';

/** Whether Explore is leading a newcomer through the opening instance. */
export const firstVisit = createStore<boolean>(() => !preferences.getState().introduced);

// A link, stored work or an edit all mean that she has something of her own to do.
for (const store of [mainWorkspace.document, mainWorkspace.notions])
  store.subscribe(() => firstVisit.setState(false));

/** Permanently, in this browser. */
export function endFirstVisit(): void {
  firstVisit.setState(false);
  preferences.setState({ introduced: true });
}
