import { useEffect, useRef, type RefObject } from 'react';

/** Puts the keyboard on any element, even a heading, so that reading and Tab go on from there. */
export function focusOn(element: HTMLElement | null, preventScroll = true): void {
  // An embedded view must not take the keyboard from the page around it.
  if (!element || (window !== parent && !document.hasFocus())) return;
  if (element.tabIndex < 0) {
    element.tabIndex = -1;
    element.style.outline = 'none';
  }
  element.focus({ preventScroll });
}

const isFocusLost = (): boolean => document.activeElement === document.body;

/**
 * A ref for a screen's title, which takes a lost focus when it mounts or `screen` changes. Unlike `recoverFocus`, it also
 * acts when a link opens the screen, and scrolls to the title.
 */
export function useHeadingFocus({
  screen = '',
  preventScroll = false,
} = {}): RefObject<HTMLHeadingElement | null> {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (isFocusLost()) focusOn(heading.current, preventScroll);
  }, [screen, preventScroll]);
  return heading;
}

/**
 * When the focused element leaves the page, moves the focus to what took its place: the first element marked
 * `data-landing` in the nearest part that stayed, or else that part's title. Call the result to stop.
 */
export function recoverFocus(): () => void {
  /** The last focused element and its ancestors, saved because a removed element has none. */
  let path: Element[] = [];
  const remember = (event: Event): void => {
    path = event.composedPath().filter((each) => each instanceof Element);
  };
  const land = (): void => {
    const stayed = path.find((each): each is HTMLElement => each.isConnected && each instanceof HTMLElement);
    if (!stayed || !isFocusLost()) return;
    // Outside a panel, a part with no title is a page that has yet to load.
    focusOn(
      stayed.querySelector<HTMLElement>('[data-landing]') ??
        stayed.querySelector('h2') ??
        (stayed.closest('section, dialog') && stayed),
    );
  };
  // A frame later, so that a view which places the focus itself goes first.
  const observer = new MutationObserver(() => path[0]?.isConnected === false && requestAnimationFrame(land));
  observer.observe(document.body, { childList: true, subtree: true });
  addEventListener('focusin', remember);
  return () => {
    observer.disconnect();
    removeEventListener('focusin', remember);
  };
}
