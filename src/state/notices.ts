import { createStore } from 'zustand/vanilla';

export interface Notice {
  readonly text: string;
  /** A problem stays until it is dismissed; news fades. */
  readonly kind: 'news' | 'problem';
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const notices = createStore<readonly Notice[]>(() => []);

const NEWS_MS = 5000;
const MAX_SHOWN = 3;

export function notify(notice: Notice): void {
  notices.setState(
    (shown) => [...shown.filter(({ text }) => text !== notice.text), notice].slice(-MAX_SHOWN),
    true,
  );
  if (notice.kind === 'news' && !notice.action) setTimeout(() => dismiss(notice), NEWS_MS);
}

export function dismiss(notice: Notice): void {
  notices.setState((shown) => shown.filter((other) => other !== notice), true);
}
