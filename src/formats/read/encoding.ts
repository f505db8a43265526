import { InputError, quote } from '../../engine';
import { decodeCp949 } from './cp949';
import type { Notes } from './notes';

const CODE_PAGES = [
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['macintosh', 'Mac Roman'],
  ['shift_jis', 'Japanese'],
  ['gbk', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['euc-kr', 'Korean'],
] as const;

/** Windows' and Python's names for code pages, which TextDecoder does not know. */
const ALIASES = new Map(Object.entries({ cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5' }));

/** Western text has accents here and there. Long runs of them, or symbols inside words, mean another code page. */
const NOT_WESTERN =
  /[^\0-\x7f]{4}|[\x81\x8d\x8f\x90\x9d]|[a-z][ŽŸƒ‚„†‡ˆ‰‹›‘˜]|[¡-¿ƒ‚„†‡ˆ‰‹›˜](?<![\xa0«»°´·£¥¡¿µºª])\p{L}/u;
const CONTROL_CHARACTER = /[^\t-\r -\uffff]/;

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export function decode(bytes: Uint8Array, notes: Notes): string {
  const text = decodeText(bytes, notes);
  const start = text.slice(0, 2000);
  if (start.startsWith('%PDF') || start.split(CONTROL_CHARACTER).length > 3 + start.length / 50) {
    throw new InputError('this is not a text file or an xlsx workbook; save the table as CSV or xlsx');
  }
  return text;
}

function decodeText(bytes: Uint8Array, notes: Notes): string {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true);
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false);
  const wide = utf16Order(bytes);
  if (wide) return decodeAs(wide, bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return decodeCodePage(bytes, notes);
  }
}

/** Without a byte-order mark, UTF-16 shows by the zero byte beside every digit and separator. */
function utf16Order(bytes: Uint8Array): string | null {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const start = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < start.length / 6) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let offset = 4; offset + 4 <= bytes.length; offset += 4) {
    const code = view.getUint32(offset, littleEndian);
    text += code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
  }
  return text;
}

function decodeCodePage(bytes: Uint8Array, notes: Notes): string {
  const start = bytes.subarray(0, 20_000);
  const western = decodeAs('windows-1252', start);
  const sample = (text: string): string =>
    quote(/[^\s,;"|]{0,20}[^\0-\x7f][^\n\r\t,;"|]{0,20}/.exec(text)?.[0] ?? '');
  // A few stray bytes in UTF-8 leave its other accents whole.
  const isMostlyUtf8 = /[^\0-\x7f\ufffd]/.test(decodeAs('utf-8', start)) && /[ÂÃ][^\0-\x7f]/.test(western);
  const pages = isMostlyUtf8 ? [['utf-8', 'UTF-8 with a damaged character'], ...CODE_PAGES] : CODE_PAGES;
  const encoding = notes.ask(
    'encoding',
    'The file is not in UTF-8, and does not name its encoding. Which spelling is right?',
    pages.map(([value, name]) => ({ value, label: `${sample(decodeAs(value, start))} (${name})` })),
    { conventional: !isMostlyUtf8 && !NOT_WESTERN.test(western) },
  );
  notes.assume(`The text was read as ${encoding}.`);
  const text = decodeAs(encoding, bytes);
  const damage = text.indexOf('\ufffd');
  if (damage >= 0) {
    const line = text.slice(0, damage).split('\n').length;
    notes.assume(`Bytes that are not ${encoding} were read as “\ufffd”, the first on line ${line}.`);
  }
  return text;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    // Some Node versions read windows-1252 as Latin-1, and lose the euro sign, unless they are streaming.
    const decoder = new TextDecoder(ALIASES.get(encoding.toLowerCase()) ?? encoding);
    if (decoder.encoding === 'euc-kr') return decodeCp949(bytes);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new InputError(`${quote(encoding)} is not a known encoding`);
  }
}
