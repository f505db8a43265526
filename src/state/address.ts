import type { Doc } from '../document/document';
import { InputError } from '../engine';
import type { Link } from '../formats/link/link';
import { readLink } from '../formats/link/read';
import { writeLink } from '../formats/link/write';
import { adopt, app, currentLink, mainWorkspace } from './app';
import { notify } from './notices';
import { documentLink, listRecent, recentOfThisTab, type Recent } from './recent';
import { allowStorage } from './storage';

/** Safari throws after 100 history writes in 30 s. A burst of this many, then one per interval, stays below it. */
const WRITE_BURST = 35;
const WRITE_INTERVAL_MS = 500;
/** Writing an address of this many characters stalls the browser, so it waits for a lull. */
const HEAVY_ADDRESS = 100_000;
const LULL_MS = 1000;

/** What the address says, to tell a new place (a history entry) from a new look at the same place. */
let written: { link: Link; hash: string } | null = null;
let reading = 0;
let latestRead = 0;
let writing = false;
let dirty = false;
/** The time by which the writes so far will have been paid for. */
let paidUpAt = 0;

/** Opens what the address says, then keeps the address and the app in step, both ways. */
export async function followAddress(): Promise<void> {
  addEventListener('hashchange', () => void readAddress());
  await readAddress(true);
  mainWorkspace.history.getState().clear();
  for (const store of [app, mainWorkspace.document, mainWorkspace.view])
    store.subscribe(() => void writeAddress());
  // The last step's number is only known once the run is.
  mainWorkspace.results.subscribe(({ fresh }, before) => fresh && !before.fresh && void writeAddress());
  void writeAddress();
}

/** The full address of a link, on this host. */
export async function addressOf(link: Link): Promise<string> {
  return location.href.split('#')[0] + (await writeLink(link));
}

async function readAddress(atStart = false): Promise<void> {
  const { hash } = location;
  const ticket = ++latestRead;
  reading++;
  try {
    const link = await readLink(hash);
    allowStorage(link.layout !== 'embed');
    const kept = atStart && link.layout !== 'embed' ? await keptWork(link.doc) : null;
    const doc = link.doc ?? kept?.doc;
    const changed = doc && (atStart || (await documentLink(doc)) !== (await documentLink(mainWorkspace.doc)));
    if (ticket !== latestRead) return;
    if (changed) adopt(doc, link.view, kept?.entry);
    else if (doc) mainWorkspace.view.setState({ ...link.view, playing: false });
    app.setState({ page: link.page, layout: link.layout, params: link.params, damagedLink: null });
    written = { link: currentLink(), hash };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (ticket !== latestRead) return;
    written = null;
    app.setState({ damagedLink: error.message });
  } finally {
    reading--;
  }
  if (!atStart) void writeAddress();
}

/** The kept work that a page load resumes. Only a reload goes on writing to its entry; a second tab gets a copy. */
async function keptWork(linked: Doc | null): Promise<{ doc: Doc; entry: Recent | null } | null> {
  const reloaded = performance
    .getEntriesByType('navigation')
    .some((entry) => 'type' in entry && entry.type === 'reload');
  const own = reloaded ? recentOfThisTab() : null;
  if (linked) return own?.link === (await documentLink(linked)) ? { doc: linked, entry: own } : null;
  const entry = own ?? listRecent().at(0);
  const link = entry && (await readLink(entry.link).catch(() => null));
  return link?.doc ? { doc: link.doc, entry: own } : null;
}

async function writeAddress(): Promise<void> {
  dirty = true;
  if (writing) return;
  writing = true;
  while (dirty) {
    // Waiting even when nothing is owed lets one action's several changes become one history entry.
    const owed = paidUpAt - Date.now() - WRITE_BURST * WRITE_INTERVAL_MS;
    await (owed > 0 ? sleep(owed) : Promise.resolve());
    dirty = false;
    const [link, ticket] = [currentLink(), latestRead];
    const hash = await writeLink(link);
    if (hash.length > HEAVY_ADDRESS) {
      await sleep(LULL_MS);
      if (dirty) continue;
    }
    if (reading === 0 && ticket === latestRead && !app.getState().damagedLink && hash !== written?.hash)
      record(link, hash);
  }
  writing = false;
}

function sleep(milliseconds: number): Promise<void> {
  return new Promise((wake) => setTimeout(wake, milliseconds));
}

function record(link: Link, hash: string): void {
  const before = written?.link;
  const samePlace =
    before?.doc === link.doc &&
    before.page === link.page &&
    before.layout === link.layout &&
    ['lesson', 'stage'].every((key) => before.params[key] === link.params[key]);
  paidUpAt = Math.max(paidUpAt, Date.now()) + WRITE_INTERVAL_MS;
  written = { link, hash };
  try {
    // An embedded view shares its host page's history, and must not fill it.
    history[samePlace || link.layout === 'embed' ? 'replaceState' : 'pushState'](null, '', hash);
  } catch {
    notify({
      kind: 'problem',
      text: 'The browser refused to update the address. Use Export to keep this instance.',
    });
  }
}
