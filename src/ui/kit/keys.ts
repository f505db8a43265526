import { preferences } from '../../state/preferences';

const TYPING = 'textarea, select, input:not([type=range], [type=checkbox], [type=radio])';
/** `:is` lets a browser that does not know `:open` pass over it. */
const CLOSED_SELECT = 'select:not(dialog *, :is(:open))';

/** The step that each arrow key takes in a table. */
export const ARROW_MOVES: Record<string, { readonly down: number; readonly right: number } | undefined> = {
  ArrowUp: { down: -1, right: 0 },
  ArrowDown: { down: 1, right: 0 },
  ArrowLeft: { down: 0, right: -1 },
  ArrowRight: { down: 0, right: 1 },
};

/** Whether the event happened in a text field, a dialog or a menu, which handle their own keys and clipboard. */
export function isInField({ target }: Event): boolean {
  return target instanceof Element && target.closest(`${TYPING}, dialog, [role=menu]`) !== null;
}

/** Whether a page-wide shortcut must leave the key alone, as when the focused control has its own use for it. */
export function isTaken(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (event.defaultPrevented) return true;
  if (key === 'Escape' && target instanceof Element && target.matches(CLOSED_SELECT)) return false;
  if (isInField(event)) return true;
  if (/^\S$/.test(key)) return !preferences.getState().letterKeys;
  if (!(target instanceof Element)) return false;
  if (key === ' ' || key === 'Enter')
    return target.matches('button, a, summary, [type=checkbox], [type=radio]');
  return key !== 'Escape' && target.matches('input:not(.timeline, [type=checkbox])');
}

/** Listens to the page's keys. Call the result to stop. */
export function onKeyDown(listener: (event: KeyboardEvent) => void): () => void {
  addEventListener('keydown', listener);
  return () => removeEventListener('keydown', listener);
}

/** Calls `close` at an Escape that nothing else has a use for. Call the result to stop. */
export function onEscape(close: () => void): () => void {
  return onKeyDown((event) => event.key === 'Escape' && !isTaken(event) && close());
}
