import { isTerm, type TermKey } from '../glossary';

export interface Span {
  readonly text: string;
  readonly strong?: boolean;
  readonly term?: TermKey;
  /** Punctuation after a term, which must not wrap onto a line of its own. */
  readonly after?: string;
}

/** `*words*` are stressed. `[word]` is a glossary term, in any case or with a plural s; `[words|key]` names its entry. */
export function readMarkup(text: string): Span[] {
  // A short equation reads badly across two lines.
  return text
    .replace(/ ([=+−]) /g, '\u00a0$1\u00a0')
    .split(/(\*[^*]+\*|\[[^\]]+\][.,:?]?)/)
    .map((part): Span => {
      if (part.startsWith('*')) return { text: part.slice(1, -1), strong: true };
      if (!part.startsWith('[')) return { text: part };
      const [inside, after] = part.slice(1).split(']');
      const [words, key = words.toLowerCase()] = inside.split('|');
      const term = [key, key.replace(/s$/, '')].find(isTerm);
      if (!term) throw new Error(`The glossary has no entry for ${part}`);
      return { text: words, term, after };
    });
}
