// RFC 4648 in lower case, unpadded. Letters and digits alone survive any chat's formatting.

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz234567';

export function toBase32(bytes: readonly number[]): string {
  const bits = bytes.map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return (bits.match(/.{1,5}/g) ?? []).map((group) => ALPHABET[parseInt(group.padEnd(5, '0'), 2)]).join('');
}

export function fromBase32(text: string): number[] {
  const bits = Array.from(text, (letter) => ALPHABET.indexOf(letter).toString(2).padStart(5, '0')).join('');
  return (bits.match(/.{8}/g) ?? []).map((group) => parseInt(group, 2));
}
