import type { Doc } from '../../document/document';
import type { View } from '../../document/view';

/** The newest that is read. Only a link with a kind, weights, combinations or a sequence is written so. */
export const LINK_VERSION = 2;

/** The highest step that a link may name. */
export const LAST_STEP = 1e9;

export const PAGES = ['explore', 'lessons', 'practice', 'compare', 'allocations', 'experiment'] as const;
export type Page = (typeof PAGES)[number];

/** The whole app, full screen for a projector, or compact inside someone else's page. */
export const LAYOUTS = ['full', 'present', 'embed'] as const;
export type Layout = (typeof LAYOUTS)[number];

export interface Route {
  readonly page: Page;
  readonly layout: Layout;
  /** The parameters that belong to the page, such as a lesson's stage. The page checks them. */
  readonly params: Readonly<Record<string, string>>;
}

export interface Link extends Route {
  /** Null for an empty link, and on the pages that bring their own instances. */
  readonly doc: Doc | null;
  readonly view: View;
}

export function showsDocument(page: Page): boolean {
  return page === 'explore' || page === 'compare' || page === 'allocations';
}
