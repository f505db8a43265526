import { InputError } from '../../engine';
import { LATEX_SYMBOLS } from '../latex-symbols';
import { joinParts, type Part } from './latex-parts';
import type { Row } from './reading';
import type { Table } from './table';

const GROUP = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const BEGIN = /\\begin\{(tabular[x*]?|longtable|array|tblr|[pbBvV]?(?:small)?matrix\*?)\}/g;
const RULES = new RegExp(
  String.raw`\\(?:[hH]line|(?:top|mid|bottom)rule|addlinespace|end(?:first)?head|end(?:last)?foot)\b(?:\[[^\]]{0,20}\])?|\\(?:cline|cmidrule(?:\(\w*\))?|rowcolor|cellcolor|color|textcolor|caption|label|parbox|[hv]?phantom|[hv]space)(?:\[\w*\])?${GROUP}`,
  'g',
);
const SPAN = new RegExp(String.raw`^\\multicolumn\{(\d{1,3})\}${GROUP}`);
const DIAGONAL = /\\(?:diagbox|backslashbox)\{([^{}]*)\}\{([^{}]*)\}/;
const STYLES =
  /^(?:text(?:bf|it|tt|rm|sf|sc|normal)?|math(?:bf|rm|it|sf)|boldsymbol|bm|emph|underline|[fm]box|boxed|circled|num|bf|it|bfseries|itshape|small|displaystyle|quad|qquad|ragged(?:left|right)|strut|allowbreak)$/;
const ACCENTS: Record<string, string> = {
  '`': '\u0300',
  "'": '\u0301',
  '^': '\u0302',
  '~': '\u0303',
  '=': '\u0304',
  u: '\u0306',
  '.': '\u0307',
  '"': '\u0308',
  r: '\u030a',
  H: '\u030b',
  v: '\u030c',
  c: '\u0327',
  k: '\u0328',
};
const LETTERS = new Map(
  Object.entries({
    ss: 'ß',
    o: 'ø',
    O: 'Ø',
    l: 'ł',
    L: 'Ł',
    ae: 'æ',
    aa: 'å',
    AA: 'Å',
    euro: '€',
    pounds: '£',
  }),
);
const CHARACTERS = new Map(Object.entries(LATEX_SYMBOLS).map(([character, command]) => [command, character]));
const TOKEN = new RegExp(
  [
    ...[...CHARACTERS.keys()].map((command) => command.replace(/[\\{}$]/g, '\\$&')),
    String.raw`\\(?<accent>[\x60'^~=."]|[urHvck](?=[ {]))\s?\{?\\?(?<letter>[a-zA-Z])\}?`,
    String.raw`\\(?<command>[a-zA-Z]+) ?`,
    String.raw`\\[ ,;:!()]|[ \t\n]+|[{}$~]|(?<!\d)_`,
  ].join('|'),
  'g',
);

/** Every tabular or matrix environment in the text, or else bare rows with & and \\. */
export function findLatexTables(input: string): Table[] {
  if (!input.includes('\\')) return [];
  const text = input.replace(/\\.|%.*/g, (match) => (match[0] === '%' ? '' : match));
  const lines = input.split('\n');
  const parts: Part[] = [];
  let [counted, line] = [0, 1];
  for (const { 0: begin, 1: name, index } of text.matchAll(BEGIN)) {
    if (index < counted) continue;
    line += countLines(text.slice(counted, index));
    const end = text.indexOf(`\\end{${name}}`, index);
    if (end < 0) throw new InputError(`line ${line}: ${begin} is never ended`);
    const groups = name.includes('matrix') ? 0 : /[x*]$/.test(name) ? 2 : 1;
    const preamble = new RegExp(String.raw`^(?:\[\w\])?(?:\s*${GROUP}){${groups}}`);
    const body = text.slice(index + begin.length, end).replace(preamble, (match) => match.replace(/./g, ''));
    parts.push({ table: toTable(body, line), above: lines[line - 2]?.trim() });
    line += countLines(text.slice(index, end));
    counted = end;
  }
  const bare = parts.length === 0 && text.includes('&') && /[\d$}] *\\\\/.test(text);
  return bare ? [toTable(text, 1)] : joinParts(parts);
}

const countLines = (text: string): number => text.split('\n').length - 1;

function toTable(body: string, firstLine: number): Table {
  let line = firstLine;
  const rows = body.split(/\\\\(?:\[[\d.-]+\w\w\])?|\\tabularnewline|\\cr\b/).map((written): Row => {
    const row = written.replace(RULES, (match) => match.replace(/./g, ''));
    const number = line + countLines(row.slice(0, row.length - row.trimStart().length));
    line += countLines(row);
    const cells = row.split(/(?<!\\)&/).flatMap((raw) => {
      const cell = raw.trim();
      const span = Number(SPAN.exec(cell)?.[1] ?? 1);
      return [toText(cell.replace(SPAN, '')), ...Array.from({ length: span - 1 }, () => '')];
    });
    return { number, cells };
  });
  return { rows, unit: 'line', marks: 'point' };
}

/** A command that is not mere styling stays, so that 2\varepsilon is refused and not read as 2. */
function toText(cell: string): string {
  if (/^[\d.]*$/.test(cell)) return cell;
  return cell
    .replace(/\\ifdefined\\Umathchar ([^\\]*)\\else [^\\]*\\fi/g, '$1')
    .replace(DIAGONAL, '$1/$2')
    .replace(
      /(\d?)\s?\\(?:[dts]|nice)?frac\s?(?:\{([^{}]*)\}|(\d))\s?(?:\{([^{}]*)\}|(\d))/g,
      (_, whole: string, top?: string, topDigit?: string, bottom?: string, bottomDigit?: string) =>
        `${whole && `${whole} `}${top ?? topDigit}/${bottom ?? bottomDigit}`,
    )
    .replace(/(?<=\d)\s?\\(?:times|cdot)\s?10\^(?:\{(-?\d+)\}|(\d))/, 'e$1$2')
    .replace(/^\$?10\^(?:\{(-?\d+)\}|(\d))\$?$/, '1e$1$2')
    .replace(TOKEN, (token, accent?: string, letter?: string, command?: string) => {
      const character = CHARACTERS.get(token);
      if (character) return character;
      if (accent) return `${letter}${ACCENTS[accent]}`.normalize();
      if (command) return LETTERS.get(command) ?? (STYLES.test(command) ? '' : token);
      return /^(?:\s|~|\\[ ,;:])/.test(token) ? ' ' : '';
    })
    .trim();
}
