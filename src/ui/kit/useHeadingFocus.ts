import { useEffect, useRef, type RefObject } from 'react';
import { mayTakeFocus } from './focus';

/** For the title of a screen that replaced the one whose button was pressed: reading and Tab go on from there. */
export function useHeadingFocus({ preventScroll = false } = {}): RefObject<HTMLHeadingElement | null> {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (mayTakeFocus()) heading.current?.focus({ preventScroll });
  }, [preventScroll]);
  return heading;
}
