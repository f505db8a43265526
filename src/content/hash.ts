/** 32-bit FNV-1a. Links, replies, hand-ins and each student's numbers depend on it, so it never changes. */
export function fnv1a(bytes: Iterable<number>): number {
  let hash = 0x811c9dc5;
  for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}

export const hashOf = (text: string): number => fnv1a(new TextEncoder().encode(text));
