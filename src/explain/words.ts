import { shortNames } from './short-names';

/** "Ada, Ben and Chen"; past `limit` entries, the rest are counted. */
export function listOf(items: readonly string[], joiner = 'and', limit = 5): string {
  const shown =
    items.length > limit ? [...items.slice(0, limit - 1), `${items.length - limit + 1} more`] : items;
  return shown.length <= 1 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joiner} ${shown.at(-1)}`;
}

export function shorten(text: string, limit: number): string {
  const characters = Array.from(text);
  const start = characters.slice(0, limit - 1).join('');
  return characters.length > limit ? `${start.trimEnd()}…` : text;
}

const shortened = new WeakMap<readonly string[], Map<number, readonly string[]>>();

/** One of the agents' or the goods' names, in at most `limit` characters and still unlike the others. */
export function shortName(names: readonly string[], index: number, limit = 32): string {
  if (names[index].length <= limit) return names[index];
  const known = shortened.get(names) ?? new Map<number, readonly string[]>();
  const labels = known.get(limit) ?? shortNames(names, (label) => Array.from(label).length <= limit);
  shortened.set(names, known.set(limit, labels));
  return labels[index];
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** A name fit for a sentence: of modest length, and unable to reverse the words and numbers around it. */
export function isolate(name: string, limit = 32): string {
  const short = shorten(name, limit);
  return RIGHT_TO_LEFT.test(short) ? `\u2068${short}\u2069` : short;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
