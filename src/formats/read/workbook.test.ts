import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readInput } from '.';

const parts = unzipSync(readFileSync(new URL('../../testing/inputs/workbook.xlsx', import.meta.url)));
const SHEET = 'xl/worksheets/sheet1.xml';

function workbookWith(cells) {
  const xml = strFromU8(parts[SHEET]).replace(
    /<sheetData>.*<\/sheetData>/s,
    () => `<sheetData>${cells}</sheetData>`,
  );
  return zipSync({ ...parts, [SHEET]: strToU8(xml) });
}
const besideOne = (cell) => workbookWith(`<row r="1"><c r="A1"><v>1</v></c>${cell}</row>`);

test('numbers are read as the spreadsheet shows them', async () => {
  const { instance } = await readInput(besideOne('<c r="B1"><f>0.1+0.2</f><v>0.30000000000000004</v></c>'));
  expect(instance.values).toEqual([['1', '0.3']]);
});

test('an error or an uncalculated formula does not pass for a blank', async () => {
  await expect(readInput(besideOne('<c r="B1" t="e"><v>#DIV/0!</v></c>'))).rejects.toThrow(
    /column 2: “#DIV\/0!”/,
  );
  await expect(readInput(besideOne('<c r="B1"><f>A1*2</f><v/></c>'))).rejects.toThrow(/column 2: “=A1\*2”/);
});

test('an archive that unpacks past the limit is refused, whatever size it declares', async () => {
  const archive = zipSync({ [SHEET]: new Uint8Array(21_000_000) });
  new DataView(archive.buffer).setUint32(22, 100, true);
  await expect(readInput(archive)).rejects.toThrow(/limit of 20 MB/);
});

test('a far-off cell is refused before the sheet is filled in', async () => {
  const far = workbookWith('<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>');
  await expect(readInput(far)).rejects.toThrow(/limit of 200 agents/);
});

test('another kind of archive is named as such', async () => {
  await expect(readInput(zipSync({ 'content.xml': strToU8('<a/>') }))).rejects.toThrow(/not a complete xlsx/);
});
