import { createStore } from 'zustand/vanilla';
import { ALGORITHMS } from '../algorithms';
import { OPENING } from '../content/examples/opening';
import { createDoc, type Doc } from '../document/document';
import type { View } from '../document/view';
import { settingOf } from '../engine';
import { showsDocument, type Link, type Page, type Route } from '../formats/link/link';
import { notify } from './notices';
import { saveDoc, openedFrom } from './recent';
import type { Recent } from './recent-entry';
import { Workspace } from './workspace';

/** The user's own document: the one in Explore and Compare, in the address and in storage. */
export const mainWorkspace = new Workspace({ ...createDoc(OPENING), origin: {} });

export interface AppState extends Route {
  /** An address that could not be read. While it is set, no instance is shown in its place. */
  readonly damagedLink: string | null;
  /** The workspace of the lesson stage on screen, which Export then speaks of. */
  readonly stage: Workspace | null;
  /** The user's work, while she looks at something that a lesson, an example or the experiment opened. */
  readonly setAside: { readonly doc: Doc; readonly view: View } | null;
}

export const app = createStore<AppState>(() => ({
  page: 'explore',
  layout: 'full',
  params: {},
  damagedLink: null,
  stage: null,
  setAside: null,
}));

// What was only opened is not saved until it is edited.
mainWorkspace.document.subscribe((doc, before) => {
  if (doc.origin === before.origin) saveDoc(doc);
  else app.setState({ setAside: null });
});

// Typing an entitlement can change the algorithm, whose panel may be out of view.
mainWorkspace.document.subscribe((doc, before) => {
  const setting = settingOf(doc.instance);
  const changed = setting !== settingOf(before.instance) && doc.algorithm !== before.algorithm;
  if (changed && doc.origin === before.origin && doc.mode === 'run')
    notify({ kind: 'news', text: `For ${setting}, the algorithm is now ${ALGORITHMS[doc.algorithm].name}.` });
});

/** Goes to a page, as a new entry in the browser's history. */
export function navigate(page: Page, params: Route['params'] = {}): void {
  mainWorkspace.view.setState({ playing: false });
  app.setState({ page, params, damagedLink: null });
}

/** Goes to where a household or a class gives its own values. */
export function divideOwnThings(): void {
  navigate('practice', { part: 'class' });
}

/** Shows a document from elsewhere without touching stored work; `entry` is the stored work that it came from. */
export function adopt(doc: Doc, view: Partial<View>, entry?: Recent, asCopy = false): void {
  const adopted = { ...doc, origin: {} };
  if (entry) openedFrom(adopted, entry, asCopy);
  mainWorkspace.open(adopted, view);
}

/** Opens an imported or generated document as new work of the user's own. It can be undone. */
export function startNewWork(doc: Doc, view: Partial<View> = {}): void {
  adopt(doc, view);
  saveDoc(mainWorkspace.doc);
  const { page } = app.getState();
  navigate(showsDocument(page) ? page : 'explore');
}

/** Opens an example in Explore, and offers the user's own work back. */
export function openInExplore(doc: Doc, view: Partial<View> = {}): void {
  const own = app.getState().setAside ?? { doc: mainWorkspace.doc, view: mainWorkspace.view.getState() };
  adopt(doc, view);
  if (own.doc !== mainWorkspace.document.getInitialState()) app.setState({ setAside: own });
  navigate('explore');
}

export function returnToOwnWork(): void {
  const { setAside } = app.getState();
  if (!setAside) return;
  mainWorkspace.open(setAside.doc, setAside.view);
}

/** What the address should say now. */
export function currentLink(): Link {
  const { page, layout, params } = app.getState();
  const doc = showsDocument(page) ? mainWorkspace.doc : null;
  const view = { ...mainWorkspace.view.getState(), step: mainWorkspace.step };
  return { page, layout, params, doc, view, notions: mainWorkspace.notions.getState() };
}
