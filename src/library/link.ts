import { SEQUENCE_ALGORITHM } from '../algorithms';
import { createDoc } from '../document/document';
import { userRun } from '../document/scene';
import { START_VIEW } from '../document/view';
import { at, InputError, settingOf } from '../engine';
import { fitsAddress, LAST_STEP, MAX_LINK_LENGTH } from '../formats/link/link';
import { readLink } from '../formats/link/read';
import { writeLink } from '../formats/link/write';
import { readNotion } from '../formats/parameter';
import { savedFields, type SavedFile } from '../formats/write/saved-file';
import { NOTION_KEYS, type NotionKey } from '../notions';
import { integerOf, keyOf, optionsOf, textOf, type Readers } from './arguments';
import { OPTION_READERS, type RunOptions, type SolveOptions } from './options';
import { toDoc, type Problem } from './problem';

export interface LinkOptions extends Omit<RunOptions, 'seconds'> {
  /** The step at which the run opens: by default 0, or with `evidence` the end. */
  readonly step?: number | 'end';
  /** The notion whose evidence is open. */
  readonly evidence?: NotionKey;
  /** The only notions that the link shows. */
  readonly notions?: readonly NotionKey[];
}

const READERS: Readers<SolveOptions & LinkOptions> = {
  ...OPTION_READERS,
  step: (value) => (value === 'end' ? value : integerOf(0, LAST_STEP)(value)),
  evidence: keyOf(NOTION_KEYS),
  notions: OPTION_READERS.check,
};

/**
 * The hash, from its "#" on, that opens the problem when it follows the app's address.
 *
 * @throws InputError if the problem or an option is wrong, or if the link would be too long for a browser to open.
 */
export async function toLink(problem: Problem, options: LinkOptions = {}): Promise<string> {
  const { evidence = null, notions, step = evidence ? 'end' : 0, ...run } = optionsOf(options, READERS);
  const doc = toDoc(problem, run);
  if (evidence) at('evidence', () => readNotion(evidence, settingOf(doc.instance)));
  if (notions?.length === 0) throw new InputError('notions: the list is empty');
  if (evidence && notions && !notions.includes(evidence))
    throw new InputError(`evidence: “${evidence}” is not among the notions`);
  const view = { ...START_VIEW, step: step === 'end' ? Infinity : step, evidence };
  const hash = await writeLink({ doc, view, notions, page: 'explore', layout: 'full', params: {} });
  if (fitsAddress(hash)) return hash;
  const [length, limit] = [hash.length, MAX_LINK_LENGTH].map((count) => count.toLocaleString('en'));
  throw new InputError(
    `the link would have ${length} characters, and not every browser opens one of over ${limit}; send the problem as a file`,
  );
}

/**
 * The problem in a whole address, or in its hash. It has the link's `allocation` if that was made by hand, and otherwise
 * its `algorithm`, `ties` and `sequence` where they are not the defaults. So `solve` judges what the link shows.
 *
 * @throws InputError if the link is damaged or holds no problem.
 */
export async function fromLink(
  link: string | { readonly href: string },
): Promise<SavedFile & Pick<RunOptions, 'algorithm' | 'ties' | 'sequence'>> {
  if (link instanceof Promise) throw new InputError('the link is a promise: await toLink first');
  const text = textOf(typeof link === 'object' ? link?.href : link, 'the link').trim();
  const { doc } = await readLink(text.slice(text.indexOf('#') + 1));
  if (!doc) throw new InputError('the link holds no values');
  if (doc.mode !== 'run') return savedFields(doc.instance, userRun(doc).allocation);
  const { algorithm, ties, sequence } = doc;
  const defaults = createDoc(doc.instance);
  return {
    ...savedFields(doc.instance),
    ...(algorithm !== defaults.algorithm && { algorithm }),
    ...(ties !== defaults.ties && { ties }),
    ...(algorithm === SEQUENCE_ALGORITHM && sequence && { sequence }),
  };
}
