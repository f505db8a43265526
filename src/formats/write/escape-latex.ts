import { LATEX_SYMBOLS } from '../latex-symbols';

/** What pdflatex prints with no package, beyond ASCII. */
const SAFE = String.raw`¡£§©®°±×÷¿À-ÏÑ-Ýß-ïñ-ýÿĀ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİıĴ-ķĹ-ľŁ-ňŌ-ţŤťŨ-űŴ-žȘ-ț–—‘’“”…€`;
const FOREIGN = new RegExp(String.raw`[^\0-\x7f${SAFE}]+`, 'u');
const PIECE = new RegExp(
  String.raw`${FOREIGN.source}|[\\~^<>|\x60"{}&%#$_[\]*]|(?<=[ \p{Cc}]) |([-',])(?=\1)|\p{Cc}`,
  'gu',
);

/**
 * Text that LaTeX prints as it is, in a table cell or a TikZ node. Letters that pdflatex lacks are kept for XeLaTeX
 * and LuaLaTeX, and under pdflatex give way to their base letter or a question mark, so the document still compiles.
 */
export function escapeLatex(text: string): string {
  return text.replace(PIECE, (piece) => {
    if (piece in LATEX_SYMBOLS) return LATEX_SYMBOLS[piece];
    if (FOREIGN.test(piece)) return foreign(piece);
    // After a line break, [ and * would be taken as its arguments.
    if ('[]*'.includes(piece)) return `{${piece}}`;
    // Doubled, these would join into a dash or a quotation mark.
    if ("-',".includes(piece)) return `${piece}{}`;
    return '\\ ';
  });
}

function foreign(letters: string): string {
  const plain = Array.from(
    letters.replace(/\p{M}/gu, ''),
    (letter) => /^[a-z]/i.exec(letter.normalize('NFD'))?.[0] ?? '?',
  );
  return `{\\ifdefined\\Umathchar ${letters.replace(/\p{Cc}/gu, ' ')}\\else ${plain.join('')}\\fi}`;
}
