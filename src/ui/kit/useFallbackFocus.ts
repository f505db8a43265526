import { useEffect, useRef, type RefObject } from 'react';

/** For a heading that takes the focus only if the pressed control is gone: at first, and whenever `screen` changes. */
export function useFallbackFocus(screen?: string): RefObject<HTMLHeadingElement | null> {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // An embedded view must not take the keyboard from the page around it.
    if (document.activeElement === document.body && (window === parent || document.hasFocus()))
      heading.current?.focus();
  }, [screen]);
  return heading;
}
