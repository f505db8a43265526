import {
  InputError,
  parseEntry,
  parseSigned,
  quote,
  rational,
  toExactText,
  type ItemKind,
} from '../../engine';
import { canonicalValue } from '../value-text';
import type { Matrix } from './matrix';
import type { Answer, Notes } from './notes';

type Mark = 'point' | 'comma';

const PLAIN_INTEGER = /^(?:0|[1-9]\d{0,14})$/;
const UNIT =
  /(?:US|[ACRS]|NZ|HK)?\p{Sc}|%|USD|EUR|GBP|CHF|JPY|CNY|INR|ILS|NIS|CAD|AUD|SEK|NOK|DKK|PLN|kr\.?|zł|Kč|Rs\.?/u;
const LEADING_UNIT = new RegExp(`^([-−+]?)(${UNIT.source})\\s*(?=[-−\\d.,])`, 'u');
const TRAILING_UNIT = new RegExp(`(?<=[\\d.,-]\\s?)(?:${UNIT.source})$`, 'u');
const DASH = /^(?:\p{Sc}\s*)?[-–—](?:\s*\p{Sc})?$/u;
const NUMBER_LIKE =
  /^[-−+]?[.,]?\d(?:[\d.,'’]|\s(?=\d{3}))*(?:e[-+]?\d+)?(?:\s?\/\s?[\d.]+(?:e[-+]?\d+)?)?$/i;
const MIXED_FRACTION = /^([-−]?)(\d{1,20}) (\d{1,20})\/(\d{1,20})$/;
const MAX_NUMBER_LENGTH = 300;

/** Thousands come in threes, or in the Indian style, in twos and then a three. */
const spelling = (group: string, mark: string): RegExp =>
  new RegExp(
    `^[-−+]?(?:\\d*|[1-9]\\d{0,2}(?:[${group}\\s'’]\\d{3})+|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3})(?:${mark}\\d*)?(?:e[-+]?\\d+)?$`,
    'i',
  );
const SPELLINGS = { point: spelling(',', '\\.'), comma: spelling('\\.', ',') };

/** The number without its currency or percent sign, in ASCII digits. */
function withoutUnit(cell: string): { text: string; unit?: string } {
  if (/^[\d.,]*$/.test(cell)) return { text: cell };
  const text = cell
    .replace(/[\u200b-\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, '')
    .replace(/(\d)([¼-¾⅐-⅞])/, '$1 $2')
    .replace(/[¼-¾⅐-⅞\uff01-\uff5e]/g, (character) => character.normalize('NFKC'))
    .replace('⁄', '/')
    .replace(/^'(?=\d)|^="(.*)"$/, '$1')
    .trim();
  const unit = LEADING_UNIT.exec(text)?.[2] ?? TRAILING_UNIT.exec(text)?.[0];
  if (!unit) return { text, unit };
  const bare = text.replace(unit, '').replace(/^([-−+]?)\s+/, '$1');
  return { text: bare.trim(), unit };
}

/** Whether the cell is meant as a number, valid or not. */
export function looksNumeric(cell: string): boolean {
  if (PLAIN_INTEGER.test(cell)) return true;
  if (cell.length > MAX_NUMBER_LENGTH) return /^[\d.]+$/.test(cell);
  const { text } = withoutUnit(cell);
  return (NUMBER_LIKE.test(text) && !text.endsWith(',')) || MIXED_FRACTION.test(text);
}

export function isWord(cell: string): boolean {
  return cell !== '' && !looksNumeric(cell) && !DASH.test(cell);
}

/** A stray word among numbers is a mistake to report, not a name. */
export function mostlyWords(cells: readonly string[]): boolean {
  return cells.filter(isWord).length > cells.filter(looksNumeric).length;
}

export function isDate(cell: string): boolean {
  return /^\d{1,4}[-/.]\d{1,2}[-/.]\d{2,4}(?:$|[ T,])|^\d{4}[-/]\d\d?[-/]\d/.test(cell);
}

export function isFormula(cell: string): boolean {
  return cell.startsWith('=') && !looksNumeric(cell);
}

/**
 * Whether the cell stands where a number was meant: a formula, a spreadsheet's error, dots for values left out, or a
 * number with something after it. In a form, "2nd year" and the like are answers.
 */
export function isFaultyNumber(cell: string, inForm: boolean): boolean {
  return (
    /^(?:[=\\…⋯]|#[A-Z]|\.\.\.$)/.test(cell) ||
    (!inForm && /^[-−+]?[\d.,]{1,50} ?[\p{L}\\_*]\S{0,12}$/u.test(cell))
  );
}

/** Every cell as a value that the engine reads. The decimal mark is one for the whole table. A column's kind says if it may be negative. */
export function readNumbers(matrix: Matrix, kindOf: (column: number) => ItemKind, notes: Notes): string[][] {
  const mark = decimalMark(matrix, notes);
  const units = new Set<string>();
  const blanks = { count: 0, first: '' };
  let mixed: string | undefined;
  const values = matrix.cells.map((cells, row) => {
    const percentages: number[] = [];
    let plain = false;
    const read = cells.map((cell, column) => {
      if (cell === '' || DASH.test(cell)) {
        if (blanks.count++ === 0) blanks.first = matrix.place(row, column);
        return '0';
      }
      try {
        const { value, unit } = readNumber(cell, mark, notes);
        if (value.startsWith('-')) parseEntry(value, kindOf(column));
        if (unit === '%') percentages.push(column);
        else if (unit) units.add(unit);
        plain ||= unit !== '%' && value !== '0';
        return value;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const { rows = [], columns = [] } = matrix.lines ?? {};
        notes.fault = rows.length > 0 ? [rows[row], columns[column]] : [];
        throw new InputError(`${matrix.place(row, column)}: ${error.message}`);
      }
    });
    // Only the ratios within a row matter, so percentages need dividing only beside other numbers.
    if (plain || matrix.storesFractions)
      for (const column of percentages) read[column] = hundredth(read[column]);
    else if (percentages.length > 0) units.add('%');
    const column = percentages.find((index) => read[index] !== '0');
    if (plain && column !== undefined) {
      mixed ??= `${quote(cells[column])} was read as ${read[column]}, at ${matrix.place(row, column)}`;
    }
    return read;
  });
  if (mixed) notes.assume(`Percentages stand beside plain numbers: ${mixed}.`);
  if (units.size > 0) notes.assume(`Signs beside the numbers were dropped: ${[...units].join(' ')}.`);
  if (blanks.count === 1) notes.assume(`A blank value was read as 0, at ${blanks.first}.`);
  if (blanks.count > 1) {
    notes.assume(
      `${blanks.count.toLocaleString('en')} blank values were read as 0, the first at ${blanks.first}.`,
    );
  }
  return values;
}

function hundredth(text: string): string {
  const { numerator, denominator } = parseSigned(text);
  return toExactText(rational(numerator, denominator * 100n));
}

function readNumber(cell: string, mark: Mark, notes: Notes): { value: string; unit?: string } {
  if (PLAIN_INTEGER.test(cell)) return { value: cell };
  if (isFormula(cell)) {
    throw new InputError(
      `${quote(cell)} is a formula that was never calculated; open the file in a spreadsheet and save it`,
    );
  }
  if (cell.length > MAX_NUMBER_LENGTH || !looksNumeric(cell)) return { value: canonicalValue(cell) };
  const { text, unit } = withoutUnit(cell);
  const mixed = MIXED_FRACTION.exec(text);
  if (mixed) {
    const [whole, top, bottom] = mixed.slice(2).map(BigInt);
    return { value: canonicalValue(`${mixed[1]}${whole * bottom + top}/${bottom}`), unit };
  }
  if (text.includes('/')) return { value: canonicalValue(text), unit };
  if (!SPELLINGS[mark].test(text)) {
    throw new InputError(`${quote(cell)} is not a number with a decimal ${mark}, which this table uses`);
  }
  const bare = text.replace(mark === 'point' ? /[,\s'’]/g : /[.\s'’]/g, '');
  if (bare !== text) notes.assume('Thousands separators were dropped.');
  if (bare.includes(',')) notes.assume('Commas were read as decimal marks.');
  return { value: canonicalValue(bare.replace(',', '.')), unit };
}

/** One cell that reads only one way settles it. Cells such as 1,234 read both ways. */
function decimalMark({ cells, place, marks }: Matrix, notes: Notes): Mark {
  if (marks === 'code') return 'point';
  let ambiguous: { text: string; unit?: string; place: string } | undefined;
  for (const [row, line] of cells.entries()) {
    for (const [column, cell] of line.entries()) {
      if (!/[.,]/.test(cell) || !looksNumeric(cell)) continue;
      const { text, unit } = withoutUnit(cell);
      const [point, comma] = [SPELLINGS.point.test(text), SPELLINGS.comma.test(text)];
      if (point !== comma) return notes.options.decimal ?? (point ? 'point' : 'comma');
      if (point && /[.,]/.test(text)) ambiguous ??= { text, unit, place: place(row, column) };
    }
  }
  if (!ambiguous) return 'point';
  const written: Mark = ambiguous.text.includes('.') ? 'point' : 'comma';
  const other: Mark = written === 'point' ? 'comma' : 'point';
  // Prices do not have three decimals.
  const expected = ambiguous.unit && ambiguous.unit !== '%' ? other : marks;
  if (expected === 'point' && written === 'point') return notes.options.decimal ?? 'point';
  const meaning = (mark: Mark): Answer<Mark> => ({
    value: mark,
    label:
      mark === written
        ? `${ambiguous.text.replace(',', '.')}, with a decimal ${mark}`
        : `${ambiguous.text.replace(/[.,]/, '')}, with a thousands separator`,
  });
  const conventional =
    expected !== undefined && (expected === 'point' || written === 'comma' || ambiguous.unit !== undefined);
  const first = expected ?? 'point';
  return notes.ask(
    'decimal',
    `What does ${quote(ambiguous.text)} mean, at ${ambiguous.place}?`,
    [meaning(first), meaning(first === 'point' ? 'comma' : 'point')],
    { conventional },
  );
}
