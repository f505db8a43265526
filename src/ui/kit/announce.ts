/** Time for a dialog to close, since the page behind one is silent, and for the focus to settle. */
const DELAY_MS = 200;
const REMOVE_AFTER_MS = 10_000;

/** Tells a screen reader of a change that has no sentence on the screen. */
export function announce(text: string): void {
  const line = document.createElement('p');
  line.textContent = text;
  setTimeout(() => document.getElementById('announcements')?.append(line), DELAY_MS);
  setTimeout(() => line.remove(), REMOVE_AFTER_MS);
}
