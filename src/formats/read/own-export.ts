/**
 * The exact layouts of the CSV, Markdown and LaTeX exports. Version 0.1 wrote the corner "Agent" whatever the goods were
 * called, so only the layout tells that its "Weight" or "All" is a good.
 */
const LAYOUTS = [
  /^\ufeffAgent,[^]*\r\n$/,
  /^\| Agent \| .* \|\r?\n\| :--- \| ---: \|/,
  /^\\begin\{tabular\}\{l\|\*\{\d+\}\{r\}\}\r?\n {2}Agent & /,
];

/** `text` must still have its byte-order mark and line ends. */
export function isOwnExport(text: string): boolean {
  return LAYOUTS.some((layout) => layout.test(text));
}
