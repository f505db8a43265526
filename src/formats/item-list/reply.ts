import { fnv1a } from '../../content/hash';
import { isSpread, LIST_LIMITS, tidy, type ItemList, type Reply } from '../../document/item-list';
import { fromBase32, toBase32 } from '../base32';

// A reply is the mark and then, in base 32: the list's id (3 bytes), the time (4), the count of items (1), a byte of
// points for each, the name in UTF-8, and a checksum (3).

const MARK = 'mxl1';
const [ID_BYTES, TIME_BYTES, CHECKSUM_BYTES] = [3, 4, 3];
const HEAD_BYTES = ID_BYTES + TIME_BYTES + 1;

const utf8 = (text: string): number[] => [...new TextEncoder().encode(text)];
const toBytes = (whole: number, count: number): number[] =>
  Array.from({ length: count }, (_, place) => (whole >>> (8 * place)) & 255);
const fromBytes = (bytes: readonly number[]): number =>
  bytes.reduceRight((whole, byte) => whole * 256 + byte, 0);

/** FNV-1a, folded to three bytes. It catches accidents, and is no signature. */
function hash(bytes: readonly number[]): number {
  const full = fnv1a(bytes);
  return (full ^ (full >>> 24)) & 0xffffff;
}

export function listId({ kind, items }: ItemList): number {
  return hash(utf8([kind, ...items].join('\n')));
}

export function writeReply(list: ItemList, { name, points, time }: Reply): string {
  const body = [
    ...toBytes(listId(list), ID_BYTES),
    ...toBytes(time, TIME_BYTES),
    points.length,
    ...points,
    ...utf8(name),
  ];
  return MARK + toBase32([...body, ...toBytes(hash(body), CHECKSUM_BYTES)]);
}

/** Null if it is garbled. Whether the points suit the list is for the caller, who knows the list. */
export function readReply(code: string): (Reply & { readonly list: number }) | null {
  const digits = code.toLowerCase().slice(MARK.length);
  if (!code.toLowerCase().startsWith(MARK) || !/^[a-z2-7]{20,400}$/.test(digits)) return null;
  const bytes = fromBase32(digits);
  const body = bytes.slice(0, -CHECKSUM_BYTES);
  if (hash(body) !== fromBytes(bytes.slice(-CHECKSUM_BYTES))) return null;
  const end = HEAD_BYTES + body[HEAD_BYTES - 1];
  const name = tidy(new TextDecoder().decode(new Uint8Array(body.slice(end))));
  if (name === '' || name.length > LIST_LIMITS.name) return null;
  const [list, time] = [body.slice(0, ID_BYTES), body.slice(ID_BYTES, ID_BYTES + TIME_BYTES)].map(fromBytes);
  return { list, time, name, points: body.slice(HEAD_BYTES, end) };
}

interface FoundReplies {
  readonly replies: readonly Reply[];
  /** A sentence for each reply that cannot be used. */
  readonly problems: readonly string[];
}

const MAX_QUOTE_LENGTH = 40;

/** Picks the replies out of any text, such as a whole chat. */
export function findReplies(list: ItemList, text: string): FoundReplies {
  const [replies, problems]: [Reply[], string[]] = [[], []];
  text.split(/\r\n?|\n/).forEach((line, index) => {
    for (const { 0: code, index: at } of line.matchAll(new RegExp(`${MARK}[a-z\\d]*`, 'gi'))) {
      const reply = readReply(code);
      const before = tidy(line.slice(Math.max(at - MAX_QUOTE_LENGTH, 0), at));
      const place = `Line ${index + 1}${before && ` (“${before}”)`}`;
      if (reply && reply.list !== listId(list))
        problems.push(`Line ${index + 1}: ${reply.name}’s reply is for another list.`);
      else if (reply && isSpread(reply.points, list)) replies.push(reply);
      else problems.push(`${place}: the reply is garbled or cut short. Ask for it again.`);
    }
  });
  return { replies, problems };
}
