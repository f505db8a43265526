import type { Doc } from '../../document/document';
import type { View } from '../../document/view';
import type { NotionChoice } from '../../notions';
import type { Params } from './query';

/** The newest version that is read. A link is written in the oldest that can hold it. */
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
  readonly params: Params;
}

export interface Link extends Route {
  /** Null for an empty link, and on the pages that bring their own instances. */
  readonly doc: Doc | null;
  readonly view: View;
  /** The only notions that any view shows. Without it they are the default ones. */
  readonly notions?: NotionChoice;
}

export function showsDocument(page: Page): boolean {
  return page === 'explore' || page === 'compare' || page === 'allocations';
}

/** Firefox refuses an address past 1 MiB, and Chromium drops one past 2 MB in silence. The rest is left for the host. */
export const MAX_LINK_LENGTH = 1_000_000;

export function fitsAddress(hash: string): boolean {
  return hash.length <= MAX_LINK_LENGTH;
}
