import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readInput } from '.';

const parts = unzipSync(readFileSync(new URL('../../testing/inputs/workbook.xlsx', import.meta.url)));
const SHEET = 'xl/worksheets/sheet1.xml';

function workbookWith(cells, after = '') {
  const xml = strFromU8(parts[SHEET]).replace(
    /<sheetData>.*<\/sheetData>/s,
    () => `<sheetData>${cells}</sheetData>${after}`,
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

const inline = (reference, text) => `<c r="${reference}" t="inlineStr"><is><t>${text}</t></is></c>`;

test('formulas give their results, a true 0 among them', async () => {
  const formulas = '<c r="B1"><f>A1-1</f><v>0</v></c><c r="C1"><f>A1*2</f><v>2</v></c>';
  expect((await readInput(besideOne(formulas))).instance.values).toEqual([['1', '0', '2']]);
});

test('a shared formula without a result is refused too', async () => {
  await expect(readInput(besideOne('<c r="B1"><f t="shared" si="0"/></c>'))).rejects.toThrow(
    /never calculated/,
  );
});

test('a merged title stays a title, and a merged name holds for each of its rows', async () => {
  const rows = [
    inline('A1', 'Bids &amp; offers'),
    inline('A2', 'agent') + inline('B2', 'good') + inline('C2', 'value'),
    `${inline('A3', 'Ada')}${inline('B3', 'x')}<c r="C3"><v>1</v></c>`,
    `${inline('B4', 'y')}<c r="C4"><v>2</v></c>`,
  ].map((cells) => `<row>${cells}</row>`);
  const merges = '<mergeCells><mergeCell ref="A1:C1"/><mergeCell ref="A3:A4"/></mergeCells>';
  const { instance, assumptions } = await readInput(workbookWith(rows.join(''), merges));
  expect(instance).toEqual({ agents: ['Ada'], goods: ['x', 'y'], values: [['1', '2']] });
  expect(assumptions[0]).toContain('“Bids & offers”');
});

test('a date is no value, and a row of percentages keeps the stored numbers', async () => {
  const styles = strToU8(
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="d/m"/><numFmt numFmtId="165" formatCode="0 &quot;days&quot;;[Red]0"/></numFmts><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="10"/></cellXfs></styleSheet>',
  );
  const read = (cells) =>
    readInput(zipSync({ ...unzipSync(workbookWith(`<row>${cells}</row>`)), 'xl/styles.xml': styles }));
  await expect(read('<c><v>1</v></c><c s="1"><v>46083</v></c>')).rejects.toThrow(/“2026-03-02”/);
  expect((await read('<c s="2"><v>3</v></c>')).instance.values).toEqual([['3']]);
  expect((await read('<c s="3"><v>0.07</v></c><c s="3"><v>0.93</v></c>')).instance.values).toEqual([
    ['0.07', '0.93'],
  ]);
});

test('a name keeps its character references and its CDATA', async () => {
  const row = `<row>${inline('A1', 'Zo&#235; &#x1F600;&#128512;<![CDATA[ &lt;]]>')}<c><v>1</v></c></row>`;
  expect((await readInput(workbookWith(row))).instance.agents).toEqual(['Zoë 😀😀 &lt;']);
});

test('a sheet that is cut short between two rows is refused', async () => {
  const xml = strFromU8(parts[SHEET]);
  const cut = zipSync({ ...parts, [SHEET]: strToU8(xml.slice(0, xml.lastIndexOf('<row'))) });
  await expect(readInput(cut)).rejects.toThrow(/damaged/);
});
