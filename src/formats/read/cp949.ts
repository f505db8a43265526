// Korean Windows writes CP949, which extends EUC-KR. Browsers read it as "euc-kr", but Node garbles the extension.

const SYLLABLES = { first: 0xac00, last: 0xd7a3 };
const FIRST_STANDARD_BYTE = 0xa1;
const ADDED_SIGNS = [
  [0xa2e6, '€'],
  [0xa2e7, '®'],
] as const;

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

let characters: Map<number, string> | undefined;

/** Each pair of bytes. The extension holds the syllables that EUC-KR lacks, in Unicode's order, in the unused pairs. */
function tabulate(): Map<number, string> {
  const decoder = new TextDecoder('euc-kr');
  const table = new Map<number, string>();
  const standard = range(FIRST_STANDARD_BYTE, 0xfe);
  for (const lead of standard) {
    for (const trail of standard) {
      const character = decoder.decode(Uint8Array.of(lead, trail));
      if (/^[^\ufffd\p{Co}]$/u.test(character)) table.set(lead * 256 + trail, character);
    }
  }
  const known = new Set(table.values());
  const trails = [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, 0xfe)];
  const unused = range(0x81, 0xc6).flatMap((lead) =>
    trails.filter((trail) => Math.min(lead, trail) < FIRST_STANDARD_BYTE).map((trail) => lead * 256 + trail),
  );
  range(SYLLABLES.first, SYLLABLES.last)
    .map((code) => String.fromCharCode(code))
    .filter((syllable) => !known.has(syllable))
    .forEach((syllable, index) => table.set(unused[index], syllable));
  for (const [pair, sign] of ADDED_SIGNS) table.set(pair, sign);
  return table;
}

export function decodeCp949(bytes: Uint8Array): string {
  characters ??= tabulate();
  const text: string[] = [];
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    const pair = byte < 0x80 ? undefined : characters.get(byte * 256 + bytes[index + 1]);
    text.push(pair ?? (byte < 0x80 ? String.fromCharCode(byte) : '\ufffd'));
    if (pair) index++;
  }
  return text.join('');
}
