import { defaultAgentName, defaultGoodName, type Instance } from '../../engine';
import { escapeLatex, withStandIn } from '../../formats/write/escape-latex';

const BREAK = '\u200b';

/** Writes text that is made from the instance's names. */
export type LatexText = (compose: (instance: Instance) => string) => string;

/**
 * pdflatex would print every name in Chinese or Arabic as the same question marks. So such text is written twice:
 * as it is for XeLaTeX and LuaLaTeX, and with "Agent 3" or "g3" for pdflatex.
 */
export function latexTextFor(instance: Instance): LatexText {
  const printable = (names: readonly string[], standIn: (index: number) => string): string[] =>
    names.map((name, index) => withStandIn(name, standIn(index)));
  const plain = {
    ...instance,
    agents: printable(instance.agents, defaultAgentName),
    goods: printable(instance.goods, defaultGoodName),
  };
  return (compose) => {
    const [full, fallback] = [instance, plain].map((names) => latexLine(compose(names)));
    return full === fallback ? full : `{\\ifdefined\\Umathchar ${full}\\else ${fallback}\\fi}`;
  };
}

/** Escaped text on one line, without the invisible marks that isolate right-to-left names on screen. */
export function latexLine(text: string): string {
  const line = text.replace(/[\u2068\u2069]/g, '').replace(/\s+/g, ' ');
  return line
    .split(BREAK)
    .map((piece) => escapeLatex(piece))
    .join('\\penalty500{}');
}

/** Lets a line end inside a word that would run out of a narrow column. */
export function breakable(text: string): string {
  return text.replace(/\S{18,}/gu, (word) => word.replace(/.{6}(?=\P{M})/gu, `$&${BREAK}`));
}
