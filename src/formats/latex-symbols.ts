/** Characters that LaTeX would obey or misprint, and the commands that print them. */
export const LATEX_SYMBOLS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '`': '\\textasciigrave{}',
  '"': '\\texttt{\\char34}',
  '\n': '\\newline\\ ',
  '{': '\\{',
  '}': '\\}',
  '&': '\\&',
  '%': '\\%',
  '#': '\\#',
  $: '\\$',
  _: '\\_',
};

/** Comments on the line above a `tabular` that is a further part of the one before. */
export const MORE_GOODS = '% The table goes on, with more goods.';
export const MORE_AGENTS = '% The table goes on, with more agents.';
