import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError, LIMITS } from '../../engine';
import type { Notes } from './notes';
import type { Table } from './table';

/** Deflate expands about a thousandfold at most, so a piece this small cannot overshoot the limit by much. */
const PIECE = 4096;
const DIGITS_SHOWN = 15;

export async function readWorkbook(
  bytes: Uint8Array,
  notes: Notes,
): Promise<{ name: string; table: Table }[]> {
  try {
    const parts = unpack(bytes);
    if (![...parts.keys()].some((path) => path.endsWith('workbook.xml'))) {
      throw new InputError('this archive is not a complete xlsx workbook; save the table as xlsx or CSV');
    }
    const checked = [...parts].map(([path, xml]) => [
      path,
      strToU8(/<(?:\w+:)?sheetData/.test(xml) ? checkSheet(xml) : xml, true),
    ]);
    const archive = zipSync(Object.fromEntries(checked), { level: 0 });
    const sheets = await readXlsxFile(archive.slice().buffer, {
      parseNumber: (text) => shownNumber(text, notes),
    });
    return sheets.map(({ sheet, data }) => {
      const rows = data.map((cells, index) => ({ number: index + 1, cells: cells.map(cellText) }));
      return { name: sheet, table: { rows, unit: 'row', marks: 'point' } };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('the workbook is damaged; save it again as xlsx or CSV');
  }
}

/** Each part with a character per byte. Bytes are counted as they come out, since an archive can lie about its sizes. */
function unpack(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let total = 0;
  const archive = new Unzip((file) => {
    if (!/\.(?:xml|rels)$/.test(file.name)) return;
    let binary = '';
    file.ondata = (error, piece, final): void => {
      if (error) throw error;
      total += piece.length;
      if (total > LIMITS.bytes) {
        throw new InputError(`the workbook unpacks to more than the limit of ${LIMITS.bytes / 1e6} MB`);
      }
      binary += strFromU8(piece, true);
      if (final) parts.set(file.name, binary);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += PIECE) {
    archive.push(bytes.subarray(start, start + PIECE), start + PIECE >= bytes.length);
  }
  return parts;
}

/**
 * The library fills the whole rectangle up to the farthest cell, so that is bounded first. It also gives errors and
 * uncalculated formulas as blanks, which would pass for 0, so they become text.
 */
function checkSheet(xml: string): string {
  let [height, width] = [0, 0];
  for (const [, letters, digits] of xml.matchAll(
    /<(?:\w+:)?c\b[^<>]*\br=["']([^\d"']*)(\d+)[^<>]*(?<!\/)>/g,
  )) {
    height = Math.max(height, Number(digits));
    width = Math.max(
      width,
      Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (
    height * width > LIMITS.bytes / 2 ||
    /<(?:\w+:)?row\b[^<>]*\br=["'](?![1-9]\d{0,5}["']|10\d{5}["'])/.test(xml)
  ) {
    throw new InputError(
      `a sheet spans far more than the limit of ${LIMITS.agents} agents and ${LIMITS.goods.toLocaleString('en')} goods`,
    );
  }
  return xml
    .replace(/(<(?:\w+:)?c\b[^<>]*\bt=)"e"/g, '$1"str"')
    .replace(
      /<c r="(\w+)"(?![^<>]*t="str")[^<>]*><f\b[^<>]*>([^<]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c r="$1" t="str"><v>=$2</v></c>',
    );
}

/** A workbook keeps 0.3 as 0.30000000000000004; its author saw, and meant, 15 digits. */
function shownNumber(text: string, notes: Notes): string {
  if (/^\d+$/.test(text)) return text;
  const shown = Number(Number(text).toPrecision(DIGITS_SHOWN));
  if (shown !== Number(text))
    notes.assume(`Numbers were rounded to the ${DIGITS_SHOWN} digits that a spreadsheet shows.`);
  return `${shown}`;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace('T00:00:00.000Z', '');
  return typeof cell === 'string' || typeof cell === 'boolean' ? `${cell}`.trim() : '';
}
