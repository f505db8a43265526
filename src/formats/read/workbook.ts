import { Unzip, UnzipInflate } from 'fflate';
import { InputError, LIMITS } from '../../engine';
import type { Notes } from './notes';
import { readSheet, stringOf, type Book, type Format } from './sheet';
import type { Table } from './table';
import { attribute, parseRoot, select } from './xml';

type Parts = ReadonlyMap<string, Uint8Array>;

/** Deflate expands about a thousandfold at most, so a piece this small cannot overshoot the limit by much. */
const PIECE = 4096;
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
/** The numbers of the formats that a workbook need not spell out. */
const BUILT_IN = { percent: /^(?:9|10)$/, date: /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/ };

/** The sheets that hold cells, as against charts. */
export function readWorkbook(bytes: Uint8Array, notes: Notes): { name: string; table: Table }[] {
  try {
    const parts = unpack(bytes);
    const path = [...parts.keys()].find((name) => name.endsWith('workbook.xml'));
    if (!path)
      throw new InputError('this archive is not a complete xlsx workbook; save the table as xlsx or CSV');
    return readSheets(parts, path, notes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('the workbook is damaged; save it again as xlsx or CSV');
  }
}

function readSheets(parts: Parts, path: string, notes: Notes): { name: string; table: Table }[] {
  const folder = path.replace(/[^/]*$/, '');
  const workbook = parseRoot(parts.get(path));
  const relations = parseRoot(parts.get(`${folder}_rels/${path.slice(folder.length)}.rels`));
  const links = select(relations, 'Relationship').map(({ attributes: { Id, Type, Target } }) => ({
    id: Id,
    kind: Type.slice(Type.lastIndexOf('/') + 1),
    part: parts.get(Target.startsWith('/') ? Target.slice(1) : folder + Target),
  }));
  const partOf = (kind: string): Uint8Array | undefined =>
    links.find((link) => link.kind === kind)?.part ?? parts.get(`${folder}${kind}.xml`);
  const isOn = (element: string, name: string): boolean =>
    select(workbook, element).some(({ attributes }) => /^(?:1|true)$/.test(attributes[name] ?? ''));
  const book: Book = {
    strings: select(parseRoot(partOf('sharedStrings')), 'si').map(stringOf),
    formats: readFormats(partOf('styles')),
    epoch: EPOCHS[isOn('workbookPr', 'date1904') ? 1904 : 1900],
    awaitsCalculation: isOn('calcPr', 'fullCalcOnLoad'),
  };
  const byId = new Map(links.map((link) => [link.id, link]));
  const sheets = select(workbook, 'sheets', 'sheet').flatMap((sheet) => {
    const link = byId.get(attribute(sheet, 'id') ?? '');
    if (!link?.part) throw new SyntaxError('a sheet is missing');
    if (link.kind !== 'worksheet') return [];
    return { name: sheet.attributes.name, part: link.part };
  });
  // A part that is listed many times would be read as often, past the limit of size.
  if (sheets.length === 0 || new Set(sheets.map(({ part }) => part)).size < sheets.length) {
    throw new SyntaxError('the list of sheets is wrong');
  }
  return sheets.map(({ name, part }) => ({ name, table: readSheet(part, book, notes) }));
}

function readFormats(part: Uint8Array | undefined): Format[] {
  const styles = parseRoot(part);
  const codes = new Map(
    select(styles, 'numFmts', 'numFmt').map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return select(styles, 'cellXfs', 'xf').map(({ attributes: { numFmtId = '0' } }) => {
    // Quoted text, escapes, padding and brackets such as [Red] say nothing of the number.
    const code = codes
      .get(numFmtId)
      ?.slice(0, 255)
      .replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, '');
    if (code === undefined ? BUILT_IN.percent.test(numFmtId) : code.includes('%')) return 'percent';
    const isDate =
      code === undefined ? BUILT_IN.date.test(numFmtId) : /[dmyhs]/i.test(code) && !code.includes('#');
    return isDate ? 'date' : undefined;
  });
}

/** Bytes are counted as they come out, since an archive can lie about its sizes. */
function unpack(bytes: Uint8Array): Parts {
  const parts = new Map<string, Uint8Array>();
  let total = 0;
  const archive = new Unzip((file) => {
    if (!/\.(?:xml|rels)$/.test(file.name)) return;
    const pieces: Uint8Array[] = [];
    file.ondata = (error, piece, final): void => {
      if (error) throw error;
      total += piece.length;
      if (total > LIMITS.bytes) {
        throw new InputError(`the workbook unpacks to more than the limit of ${LIMITS.bytes / 1e6} MB`);
      }
      pieces.push(piece);
      if (final) parts.set(file.name, join(pieces));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += PIECE) {
    archive.push(bytes.subarray(start, start + PIECE), start + PIECE >= bytes.length);
  }
  return parts;
}

function join(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}
