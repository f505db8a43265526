import { unzipSync, type UnzipFileInfo } from 'fflate';
import type { Account, Source } from '../../content/homework/marking';
import { oneLine } from '../../content/homework/student';
import { InputError, LIMITS } from '../../engine';
import { startsWith } from '../read/encoding';

/** A file's text, or why it has none. */
export interface Upload extends Source {
  readonly text: string | InputError;
}

/** A course's zip may hold a student's zip, and that a Word file. */
const MAX_DEPTH = 3;
const MAX_FILES = 5000;
/** Inside an archive. Larger ones are scans and the like, which would use up the budget of the rest. */
const MAX_FILE_BYTES = 2_000_000;
const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)|\/$/;
const NOT_TEXT = /\.(?:pdf|jpe?g|png|heic|gif|mp4|mov)$/i;
const DOCUMENT_PARTS = ['word/document.xml', 'content.xml'];

/** Moodle's “Name_7_assignsubmission_…”, and Canvas's “name_LATE_123_456_file” or “name_123_text.html”. */
const ACCOUNTS = [
  /(?:^|\/)([^/]+?)_(\d+)_assignsubmission_/,
  /(?:^|\/)([^/_\s]+)(?:_LATE)?_(\d{2,})_(?:\d{2,}_[^/]+|text\.html)(?:\/|$)/,
];

export function accountOf(path: string): Account | undefined {
  const match = ACCOUNTS.map((pattern) => pattern.exec(path)).find(Boolean);
  return match ? { name: oneLine(match[1]), id: match[2] } : undefined;
}

/** The texts in a file, which may be an archive of many. It never throws. */
export function readUploads(path: string, bytes: Uint8Array): Upload[] {
  return open(path, bytes, 0, { bytes: 5 * LIMITS.bytes, files: MAX_FILES });
}

function upload(path: string, text: Upload['text']): Upload {
  return { place: oneLine(path), account: accountOf(path), text };
}

function refused(path: string, reason: string): Upload[] {
  return [upload(path, new InputError(reason))];
}

/** What may still be unpacked. */
interface Budget {
  bytes: number;
  files: number;
}

function open(path: string, bytes: Uint8Array, depth: number, budget: Budget): Upload[] {
  if (SYSTEM_FILE.test(path)) return [];
  if (startsWith(bytes, 0x50, 0x4b) && bytes[2] < 8) return openArchive(path, bytes, depth, budget);
  if (bytes.length > LIMITS.bytes) return refused(path, `it is larger than ${LIMITS.bytes / 1e6} MB`);
  // A hand-in's code is ASCII, so UTF-16 only has zeros to drop, and no other encoding matters.
  return [upload(path, new TextDecoder().decode(bytes).replaceAll('\0', ''))];
}

function openArchive(path: string, bytes: Uint8Array, depth: number, budget: Budget): Upload[] {
  if (depth >= MAX_DEPTH) return refused(path, 'it lies within too many archives');
  const entries = entriesOf(bytes);
  if (!entries) return refused(path, 'the archive is cut short or damaged');
  if (entries.length > budget.files)
    return refused(path, `it holds too many files; the limit is ${MAX_FILES}`);
  budget.files -= entries.length;
  const body = entries.find(({ name }) => DOCUMENT_PARTS.includes(name));
  const uploads = entries.flatMap((entry, index) => {
    if (body && entry !== body) return [];
    const inner = body ? path : `${path}/${readableName(entry.name)}`;
    if (SYSTEM_FILE.test(inner)) return [];
    if (NOT_TEXT.test(entry.name)) return [upload(inner, '')];
    // fflate gives no more than the stated size, or than the stored bytes.
    const size = Math.max(entry.originalSize, entry.size);
    if (size > MAX_FILE_BYTES) return refused(inner, `it is larger than ${MAX_FILE_BYTES / 1e6} MB`);
    if (size > budget.bytes)
      return refused(inner, 'the archive unpacks to too much; add this file on its own');
    budget.bytes -= size;
    const content = extract(bytes, index);
    return content
      ? open(inner, content, depth + 1, budget)
      : refused(inner, 'it is encrypted or cannot be unpacked');
  });
  return uploads.length > 0 ? uploads : [upload(path, '')];
}

function entriesOf(bytes: Uint8Array): UnzipFileInfo[] | null {
  const entries: UnzipFileInfo[] = [];
  const filter = (entry: UnzipFileInfo): boolean => {
    // The count that an archive states can be in the billions.
    if (entries.push(entry) > MAX_FILES) throw new RangeError('too many files');
    return false;
  };
  try {
    unzipSync(bytes, { filter });
    return entries;
  } catch {
    return entries.length > MAX_FILES ? entries : null;
  }
}

/** One at a time, so that a damaged entry costs only itself, and two of one name are both read. */
function extract(bytes: Uint8Array, index: number): Uint8Array | undefined {
  let place = 0;
  try {
    return Object.values(unzipSync(bytes, { filter: () => place++ === index })).at(0);
  } catch {
    return undefined;
  }
}

/** Some archivers write UTF-8 without saying so, which fflate then reads as Latin-1. */
function readableName(name: string): string {
  const path = name.replaceAll('\\', '/');
  if (/[^\0-\xff]/.test(path)) return path;
  const decoded = new TextDecoder().decode(Uint8Array.from(path, (letter) => letter.charCodeAt(0)));
  return decoded.includes('\ufffd') ? path : decoded;
}
