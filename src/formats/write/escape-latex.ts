import { defaultAgentName, defaultGoodName, type Instance } from '../../engine';
import { LATEX_SYMBOLS } from '../latex-symbols';

/** What pdflatex prints with no package, beyond ASCII. */
const SAFE = String.raw`¡£§©®°±×÷¿À-ÏÑ-Ýß-ïñ-ýÿĀ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİıĴ-ķĹ-ľŁ-ňŌ-ţŤťŨ-űŴ-žȘ-ț–—‘’“”…€`;
const FOREIGN = new RegExp(String.raw`[^\0-\x7f${SAFE}]+`, 'gu');
const PIECE = new RegExp(
  String.raw`(${FOREIGN.source})|[\\~^<>|\x60"{}&%#$_[\]*]|(?<=[ \p{Cc}]) |([-',])(?=\2)|\p{Cc}`,
  'gu',
);
/** Latin letters that Unicode does not decompose. */
const SPELLINGS: Record<string, string | undefined> = {
  Đ: 'D',
  đ: 'd',
  Ð: 'D',
  ð: 'd',
  Þ: 'Th',
  þ: 'th',
  Ħ: 'H',
  ħ: 'h',
};

const BREAK = '\u200b';

/** The signs in the app's own text that pdflatex has only in mathematics, and the place where a word may break. */
const SIGNS: Record<string, string> = {
  '≥': '$\\geq$',
  '≤': '$\\leq$',
  '−': '$-$',
  '≈': '$\\approx$',
  '→': '$\\to$',
  '₀': '$_0$',
  '·': '$\\cdot$',
  '½': '1/2',
  [BREAK]: '\\penalty500{}',
};
const SIGN = new RegExp(`([${Object.keys(SIGNS).join('')}])`);

export const STAND_IN_WARNING =
  'pdflatex lacks the letters of some names, and prints a stand-in such as Agent 3 or g3. XeLaTeX and LuaLaTeX print the names, given a font that has them.';

/**
 * Text that LaTeX prints as it is, in a table cell or a TikZ node. Letters that pdflatex lacks are kept for XeLaTeX
 * and LuaLaTeX. Under pdflatex they give way to their base letters, or else, once, to the stand-in.
 */
export function escapeLatex(text: string, standIn = '?'): string {
  const plain = speller(standIn);
  return text.replace(PIECE, (piece, foreign?: string) => {
    if (piece in LATEX_SYMBOLS) return LATEX_SYMBOLS[piece];
    if (foreign)
      return `{\\ifdefined\\Umathchar ${piece.replace(/\p{Cc}/gu, ' ')}\\else ${plain(piece)}\\fi}`;
    // After a line break, [ and * would be taken as its arguments.
    if ('[]*'.includes(piece)) return `{${piece}}`;
    // Doubled, these would join into a dash or a quotation mark.
    if ("-',".includes(piece)) return `${piece}{}`;
    return '\\ ';
  });
}

/** A sentence or label, escaped and on one line, without the invisible marks that isolate right-to-left names on screen. */
export function latexLine(text: string, standIn?: string): string {
  return text
    .replace(/[\u2068\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .split(SIGN)
    .map((piece, index) => (index % 2 === 1 ? SIGNS[piece] : escapeLatex(piece, standIn)))
    .join('');
}

/** Lets a `latexLine` end inside a word that would run out of a narrow column. */
export function breakable(text: string): string {
  return text.replace(/\S{18,}/gu, (word) => word.replace(/.{6}(?=\P{M})/gu, `$&${BREAK}`));
}

export function needsStandIn(text: string): boolean {
  return (text.match(FOREIGN) ?? []).some((letters) => baseLetters(letters) === null);
}

export function hasStandIns({ agents, goods }: Instance): boolean {
  return agents.some(needsStandIn) || goods.some(needsStandIn);
}

/** The name as pdflatex will print it, not yet escaped. */
export function withStandIn(name: string, standIn: string): string {
  return needsStandIn(name) ? name.replace(FOREIGN, speller(standIn)).trim() : name;
}

/** The instance with its names as pdflatex will print them. */
export function withStandIns(instance: Instance): Instance {
  return {
    ...instance,
    agents: instance.agents.map((name, agent) => withStandIn(name, defaultAgentName(agent))),
    goods: instance.goods.map((name, good) => withStandIn(name, defaultGoodName(good))),
  };
}

/** Lines that tell of the stand-ins, in the file and in pdflatex's log. */
export function standInWarning(instance: Instance): string[] {
  return hasStandIns(instance)
    ? [`\\ifdefined\\Umathchar\\else\\GenericWarning{}{LaTeX Warning: ${STAND_IN_WARNING}}\\fi`]
    : [];
}

function speller(standIn: string): (letters: string) => string {
  const unused = [standIn];
  return (letters) => baseLetters(letters) ?? unused.pop() ?? '';
}

function baseLetters(letters: string): string | null {
  const bases = Array.from(
    letters.replace(/[\p{M}\p{Cf}]/gu, ''),
    (letter) => SPELLINGS[letter] ?? /^[a-z ]/i.exec(letter.normalize('NFKD'))?.[0],
  );
  return bases.includes(undefined) ? null : bases.join('');
}
