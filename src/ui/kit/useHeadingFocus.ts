import { useEffect, useRef, type RefObject } from 'react';
import { mayTakeFocus } from './focus';

interface Options {
  /** A change of it counts as a new screen. */
  readonly screen?: string;
  readonly preventScroll?: boolean;
}

/** For a screen's title, which takes the focus if the pressed control is gone: reading and Tab go on from there. */
export function useHeadingFocus({
  screen,
  preventScroll,
}: Options = {}): RefObject<HTMLHeadingElement | null> {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (document.activeElement === document.body && mayTakeFocus()) heading.current?.focus({ preventScroll });
  }, [screen, preventScroll]);
  return heading;
}
