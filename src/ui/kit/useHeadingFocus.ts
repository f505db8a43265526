import { useEffect, useRef, type RefObject } from 'react';

/** For the title of a screen that replaced the one whose button was pressed: reading and Tab go on from there. */
export function useHeadingFocus({ preventScroll = false } = {}): RefObject<HTMLHeadingElement | null> {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // An embedded view must not take the keyboard from the page around it.
    if (window === parent || document.hasFocus()) heading.current?.focus({ preventScroll });
  }, [preventScroll]);
  return heading;
}
