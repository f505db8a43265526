import { hashOf } from '../../content/hash';
import { InputError } from '../../engine';
import { fromBase32, toBase32 } from '../base32';

export function encodeJson(value: unknown): string {
  return toBase32([...new TextEncoder().encode(JSON.stringify(value))]);
}

export function decodeJson(text: string): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(fromBase32(text))));
  } catch {
    throw new InputError('it is not JSON in base 32');
  }
}

/** Seven characters. It catches accidents, and is no signature. */
export function checksumOf(text: string): string {
  const hash = hashOf(text);
  return toBase32([24, 16, 8, 0].map((shift) => (hash >>> shift) & 255));
}
