import type { Instance } from '../../engine';
import { latexLine, withStandIns } from '../../formats/write/escape-latex';

/** Writes text that is made from the instance's names. */
export type LatexText = (compose: (instance: Instance) => string) => string;

/**
 * pdflatex would print every name in Chinese or Arabic as the same question marks. So such text is written twice:
 * as it is for XeLaTeX and LuaLaTeX, and with "Agent 3" or "g3" for pdflatex.
 */
export function latexTextFor(instance: Instance): LatexText {
  const plain = withStandIns(instance);
  return (compose) => {
    const [full, fallback] = [instance, plain].map((names) => latexLine(compose(names)));
    return full === fallback ? full : `{\\ifdefined\\Umathchar ${full}\\else ${fallback}\\fi}`;
  };
}
