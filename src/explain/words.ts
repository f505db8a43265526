import { shortNames } from './short-names';

/** "Ada, Ben and Chen"; past `most` entries, the rest are counted. */
export function listOf(items: readonly string[], joiner = 'and', most = 5): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length <= 1 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joiner} ${shown.at(-1)}`;
}

export function shorten(text: string, most: number): string {
  const characters = Array.from(text);
  const start = characters.slice(0, most - 1).join('');
  return characters.length > most ? `${start.trimEnd()}…` : text;
}

const shortened = new WeakMap<readonly string[], Map<number, readonly string[]>>();

/** One of the agents' or the goods' names, in at most `most` characters and still unlike the others. */
export function shortName(names: readonly string[], index: number, most = 32): string {
  if (names[index].length <= most) return names[index];
  const known = shortened.get(names) ?? new Map<number, readonly string[]>();
  const labels = known.get(most) ?? shortNames(names, (label) => Array.from(label).length <= most);
  shortened.set(names, known.set(most, labels));
  return labels[index];
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** A name fit for a sentence: of modest length, and unable to reverse the words and numbers around it. */
export function isolate(name: string, most = 32): string {
  const short = shorten(name, most);
  return RIGHT_TO_LEFT.test(short) ? `\u2068${short}\u2069` : short;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
