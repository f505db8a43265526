/** For the names of files. */
export function fileStem(...parts: readonly string[]): string {
  const words = parts.join(' ').match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return Array.from(words.join('-').toLowerCase()).slice(0, 60).join('') || 'homework';
}
