import { InputError } from '../engine';
import { fitsAddress, type Link } from '../formats/link/link';
import { readLink } from '../formats/link/read';
import { writeLink } from '../formats/link/write';
import { adopt, app, currentLink, mainWorkspace } from './app';
import { releaseDatabase } from './database';
import { notify } from './notices';
import { askForPersistence } from './persistence';
import { allSaved, documentLink, entryOf, hasUnsavedWork, saveDoc } from './recent';
import { moveToDatabase } from './recent-store';
import { currentPointer, noteAheadOfAddress, resumedWork, type Pointer } from './resume';
import { allowStorage, isStorageAllowed } from './storage';

/** Safari throws after 100 history writes in 30 s. A burst of this many, then one per interval, stays below it. */
const WRITE_BURST = 35;
const WRITE_INTERVAL_MS = 500;
/** Writing an address of this many characters stalls the browser, so the write is debounced. */
const LONG_ADDRESS = 100_000;
const DEBOUNCE_MS = 1000;
/** A change in one of a page's own parameters is a new place only if it is one of these. */
const PLACE_PARAMETERS = ['lesson', 'stage', 'part', 'exercise', 'level', 'setting', 'seed', 'as', 'result'];

/** What the address says, to tell a new place (a history entry) from a new look at the same place. */
let written: { link: Link; hash: string } | null = null;
let reading = 0;
let latestRead = 0;
let writing = false;
let dirty = false;
/** A leaky bucket: each write adds one interval, and this is the time at which it will be empty. */
let bucketEmptyAt = 0;

/** Opens what the address says, then keeps the address and the app in step, both ways. */
export async function followAddress(): Promise<void> {
  addEventListener('hashchange', () => void readAddress());
  // Two instances that are too large for the address have the same one.
  addEventListener(
    'popstate',
    () => location.hash === written?.hash && currentPointer() && void readAddress(),
  );
  addEventListener('beforeunload', (event) => hasUnsavedWork() && event.preventDefault());
  addEventListener('pagehide', ({ persisted }) => {
    if (persisted) releaseDatabase();
    const { doc } = currentLink();
    noteAheadOfAddress(written && doc !== written.link.doc ? doc : null);
  });
  await readAddress(true);
  if (written && isStorageAllowed()) void moveToDatabase();
  mainWorkspace.history.getState().clear();
  for (const store of [app, mainWorkspace.document, mainWorkspace.view])
    store.subscribe(() => void writeAddress());
  // The last step's number is only known once the run is.
  mainWorkspace.results.subscribe(({ fresh }, before) => fresh && !before.fresh && void writeAddress());
  void writeAddress();
}

/** The full address of a link, on this host; undefined if it is too long for a browser to open. */
export async function addressOf(link: Link): Promise<string | undefined> {
  const hash = await writeLink(link);
  return fitsAddress(hash) ? location.href.split('#')[0] + hash : undefined;
}

async function readAddress(atStart = false): Promise<void> {
  const { hash } = location;
  const readId = ++latestRead;
  reading++;
  try {
    const link = await readLink(hash);
    allowStorage(link.layout !== 'embed');
    const resumed = link.layout !== 'embed' ? await resumedWork(link, atStart) : null;
    const { doc: _doc, view: _view, notions = null, ...route } = link;
    const { doc, view } = resumed ?? link;
    const changed = doc && (atStart || (await documentLink(doc)) !== (await documentLink(mainWorkspace.doc)));
    if (readId !== latestRead) return;
    // An equal list would only start the checks again.
    if (notions?.join() !== mainWorkspace.notions.getState()?.join())
      mainWorkspace.notions.setState(notions, true);
    if (changed) adopt(doc, view, resumed?.entry, resumed?.asCopy);
    else if (doc) mainWorkspace.view.setState({ ...view, playing: false });
    app.setState({ ...route, damagedLink: null });
    written = { link: currentLink(), hash };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (readId !== latestRead) return;
    written = null;
    app.setState({ damagedLink: error.message });
  } finally {
    reading--;
  }
  if (!atStart) void writeAddress();
}

async function writeAddress(): Promise<void> {
  dirty = true;
  if (writing) return;
  writing = true;
  while (dirty) {
    // Awaiting even with no delay lets one action's several changes become one history entry.
    const wait = bucketEmptyAt - Date.now() - WRITE_BURST * WRITE_INTERVAL_MS;
    await (wait > 0 ? sleep(wait) : Promise.resolve());
    dirty = false;
    const [link, readId] = [currentLink(), latestRead];
    const hash = await writeLink(link);
    const fits = fitsAddress(hash);
    const pointer = fits ? null : await pointerTo(link);
    // A new page is written at once, before its workers take the processor.
    if (fits && hash.length > LONG_ADDRESS && link.page === (written?.link.page ?? link.page)) {
      await sleep(DEBOUNCE_MS);
      if (dirty) continue;
    }
    const address = pointer ? await hashWithoutInstance(link) : hash;
    if (reading > 0 || readId !== latestRead || app.getState().damagedLink) continue;
    if (pointer || (fits && hash !== written?.hash)) writeHistory(link, address, pointer);
  }
  writing = false;
}

/** Saves an instance that no address can hold, even one that was only opened. Null in a view that stores nothing. */
async function pointerTo({ doc, view }: Link): Promise<Pointer | null> {
  if (!doc || !isStorageAllowed()) return null;
  // The edits that came since are saved already, and must not be overwritten.
  if (doc === mainWorkspace.doc) saveDoc(doc);
  await allSaved();
  const entry = entryOf(doc);
  return entry ? { work: entry.key, view } : null;
}

/** A link with no instance opens only if it names its page. */
async function hashWithoutInstance(link: Link): Promise<string> {
  return (await writeLink({ ...link, doc: null })) + (link.page === 'explore' ? '&view=explore' : '');
}

function sleep(milliseconds: number): Promise<void> {
  return new Promise((wake) => setTimeout(wake, milliseconds));
}

function writeHistory(link: Link, hash: string, pointer: Pointer | null): void {
  const before = written?.link;
  const samePlace =
    before?.doc === link.doc &&
    before.page === link.page &&
    before.layout === link.layout &&
    PLACE_PARAMETERS.every((key) => before.params[key] === link.params[key]);
  const sameWork = before?.doc?.origin === link.doc?.origin;
  // Only the latest revision of such work is stored, so Back could not show an earlier one.
  const samePointer = pointer && sameWork && hash === written?.hash;
  if (pointer && !(sameWork && currentPointer()))
    notify({ kind: 'news', text: 'This instance is too large for a link. Share offers it as a file.' });
  // Storage now has the only copy.
  if (pointer && before?.doc !== link.doc) askForPersistence();
  bucketEmptyAt = Math.max(bucketEmptyAt, Date.now()) + WRITE_INTERVAL_MS;
  written = { link, hash };
  try {
    // An embedded view shares its host page's history, and must not fill it.
    const replace = samePlace || samePointer || link.layout === 'embed';
    history[replace ? 'replaceState' : 'pushState'](pointer, '', hash);
  } catch {
    notify({
      kind: 'problem',
      text: 'The browser refused to update the address. Use Export to keep this instance.',
    });
  }
}
