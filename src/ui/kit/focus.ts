/** An embedded view must not take the keyboard from the page around it. */
export function mayTakeFocus(): boolean {
  return window === parent || document.hasFocus();
}

/** Puts the keyboard on any element, even a heading, so that reading and Tab go on from there. */
export function focusOn(element: HTMLElement | null): void {
  if (!element || !mayTakeFocus()) return;
  if (element.tabIndex < 0) {
    element.tabIndex = -1;
    element.style.outline = 'none';
  }
  element.focus({ preventScroll: true });
}

/**
 * When the focused element leaves the page, moves the focus to what took its place: the first element marked
 * `data-landing` in the nearest part that stayed, or else that part's title. Call the result to stop.
 */
export function keepFocus(): () => void {
  /** The element that was focused last, and then its ancestors, which it forgets once it is removed. */
  let path: Element[] = [];
  const remember = (event: Event): void => {
    path = event.composedPath().filter((each) => each instanceof Element);
  };
  const land = (): void => {
    const stayed = path.find((each): each is HTMLElement => each.isConnected && each instanceof HTMLElement);
    if (!stayed || document.activeElement !== document.body) return;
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
