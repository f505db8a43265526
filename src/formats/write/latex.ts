import { defaultAgentName, defaultGoodName, indices, type Allocation, type Instance } from '../../engine';
import { MORE_AGENTS, MORE_GOODS } from '../latex-symbols';
import { escapeLatex, needsStandIn, standInWarning, withStandIn } from './escape-latex';
import { toRows, writtenColumns } from './tables';

/** Widths are in ems. */
interface Cell {
  readonly latex: string;
  readonly width: number;
  readonly lines: number;
}

/** The room for a table on an `article` page at 10 to 12 points, and its column gap: in normal type, then in small. */
const DEFAULT_PAGE = { width: 31.5, lines: 36, gap: 1.2 };
const COMPACT = { width: 39, lines: 42, gap: 0.6 };
const MAX_CELL_WIDTH = 11;
const BOLD = 1.16;
const MINUS_OVER_HYPHEN = 0.4;

/** Needs no package. A table too large for a page is set in small type, and in as many parts as it takes. */
export function writeLatex(instance: Instance, allocation?: Allocation): string {
  const texts = toRows(instance, { name: String });
  const standIns = [
    '',
    ...writtenColumns({ ...instance, goods: indices(instance.goods.length).map(defaultGoodName) }).headings,
  ];
  const [header, ...body] = texts.map((row, place) => {
    if (place === 0) return row.map((name, column) => cellOf(name, standIns[column] ?? '', 'left'));
    const held = new Set(allocation?.[place - 1]);
    const [name, ...values] = row;
    return [
      cellOf(name, defaultAgentName(place - 1), 'right'),
      ...values.map((value, column) => numberCell(value, held.has(column))),
    ];
  });
  const whole = partsOf(header, body, DEFAULT_PAGE);
  const table = whole.length === 1 ? tabular(whole[0].rows) : compactTable(header, body);
  return [...standInWarning(instance), ...table, ''].join('\n');
}

function compactTable(header: Cell[], body: Cell[][]): string[] {
  const parts = partsOf(header, body, COMPACT).flatMap(({ rows, marker }) =>
    marker ? ['\\par\\bigskip\\noindent', marker, ...tabular(rows)] : ['\\par\\noindent', ...tabular(rows)],
  );
  return [
    `\\begingroup\\footnotesize\\setlength{\\tabcolsep}{${COMPACT.gap / 2}em}`,
    ...parts,
    '\\par\\endgroup',
  ];
}

function tabular(rows: readonly Cell[][]): string[] {
  const [header, ...body] = rows.map((row) => `  ${row.map(({ latex }) => latex).join(' & ')} \\\\`);
  return [`\\begin{tabular}{l|*{${rows[0].length - 1}}{r}}`, header, '  \\hline', ...body, '\\end{tabular}'];
}

/** Each part repeats the names. Its marker tells the reader of LaTeX how to join it to the others. */
function partsOf(
  header: Cell[],
  body: Cell[][],
  page: typeof DEFAULT_PAGE,
): { rows: Cell[][]; marker?: string }[] {
  const heightOf = (row: Cell[]): number => Math.max(...row.map(({ lines }) => lines));
  const [names, ...widths] = indices(header.length).map(
    (column) => Math.max(header[column].width, ...body.map((row) => row[column].width)) + page.gap,
  );
  const across = fittingRanges(widths, page.width - names);
  return fittingRanges(body.map(heightOf), page.lines - heightOf(header)).flatMap(
    ({ start: top, end: bottom }) =>
      across.map(({ start: left, end: right }) => ({
        rows: [header, ...body.slice(top, bottom)].map((row) => [row[0], ...row.slice(left + 1, right + 1)]),
        marker: left > 0 ? MORE_GOODS : top > 0 ? MORE_AGENTS : undefined,
      })),
  );
}

/** Cuts the sizes into consecutive ranges that each fit the room. */
function fittingRanges(sizes: readonly number[], room: number): { start: number; end: number }[] {
  const starts: number[] = [];
  let left = -1;
  sizes.forEach((size, index) => {
    if (size > left) {
      starts.push(index);
      left = room;
    }
    left -= size;
  });
  return starts.map((start, index) => ({ start, end: starts[index + 1] ?? sizes.length }));
}

/** A hyphen is too short for a minus sign. */
function numberCell(value: string, bold: boolean): Cell {
  const cell = cellOf(value, '', 'left', bold);
  if (!value.startsWith('-')) return cell;
  return { ...cell, latex: cell.latex.replace('-', () => '$-$'), width: cell.width + MINUS_OVER_HYPHEN };
}

/** A long text wraps, with its ragged edge on the given side, and a word too long for a line may break. */
function cellOf(text: string, standIn: string, ragged: 'left' | 'right', bold = false): Cell {
  const widthOf = (part: string): number => romanWidth(part) * (bold ? BOLD : 1);
  const styled = (latex: string): string => (bold ? `\\textbf{${latex}}` : latex);
  const width = Math.max(widthOf(text), widthOf(withStandIn(text, standIn)));
  if (width <= MAX_CELL_WIDTH) return { latex: styled(escapeLatex(text, standIn)), width, lines: 1 };
  const pieces = [''];
  for (const word of text.split(/(?= )/)) {
    const [first, ...rest] =
      widthOf(word) > MAX_CELL_WIDTH ? (word.match(/(?:.\p{M}*){1,4}/gsu) ?? []) : [word];
    pieces[pieces.length - 1] += first;
    pieces.push(...rest);
  }
  const firstLost = pieces.findIndex(needsStandIn);
  const latex = pieces
    .map((piece, index) => escapeLatex(piece, index === firstLost ? standIn : ''))
    .join('\\allowbreak{}');
  return {
    latex: `\\parbox[b]{${MAX_CELL_WIDTH}em}{\\ragged${ragged}\\strut ${styled(latex)}\\strut}`,
    width: MAX_CELL_WIDTH,
    // A ragged line is at least half full.
    lines: Math.ceil((2 * width) / MAX_CELL_WIDTH) + text.split('\n').length - 1,
  };
}

const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\d/]/, 0.5],
  [/[fijlrst .,:;'’!()-]/, 0.4],
  [/[a-ln-vx-z]/, 0.56],
  [/[A-LN-VX-Z]/, 0.79],
];

/** No less than the text's width in Computer Modern. */
function romanWidth(text: string): number {
  let width = 0;
  for (const character of text) width += WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 1.03;
  return width;
}
