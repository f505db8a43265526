import { useEffect } from 'react';
import { createStore } from 'zustand/vanilla';

/** What the page is showing, such as a lesson's stage. The shell puts it first in the tab's title. */
export const titleSubject = createStore<string | null>(() => null);

export function useTitle(subject: string | null): void {
  useEffect(() => {
    titleSubject.setState(subject);
    return () => titleSubject.setState(null);
  }, [subject]);
}
