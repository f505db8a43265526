import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { countedHandIns, scoreOf } from '../../content/homework/marking';
import { oneLine, studentKey } from '../../content/homework/student';
import { InputError } from '../../engine';
import { everyKind, handInLine } from '../../testing/homework';
import { markUploads } from './collection';
import { writeGradebook } from './gradebook';
import { findHandIns, writeHandIn } from './hand-in';
import { homeworkParams } from './link';
import { accountOf, readUploads, type Upload } from './uploads';

const HOMEWORK = { title: 'Week 3', specs: everyKind(1, 'goods').specs.slice(0, 3) };
const { id: ID } = homeworkParams(HOMEWORK);
const line = (student: string, solved?: number): string => handInLine(HOMEWORK, student, solved);
const ADA = line('Ada');

const zip = (files: Record<string, string | Uint8Array>): Uint8Array =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, file]) => [name, typeof file === 'string' ? strToU8(file) : file]),
    ),
  );

function outcomes(uploads: Upload[]): string[] {
  return [...markUploads(HOMEWORK, uploads)].map((each) =>
    'kind' in each
      ? `${each.kind}: ${each.place}: ${each.text}`
      : `${each.student} ${scoreOf(each)} ${each.account?.id ?? '-'}`,
  );
}

test('any name comes back as it was given', () => {
  const names = fc
    .string({ unit: 'binary', maxLength: 30 })
    .map(oneLine)
    .filter((name) => studentKey(name) !== '');
  fc.assert(
    fc.property(names, (student) => {
      const handIn = { student, changedAt: 5, answers: [{ yes: true }] };
      expect(findHandIns(writeHandIn(ID, handIn)).at(-1)?.content).toEqual({ id: ID, ...handIn });
    }),
  );
});

test('no cut and no changed letter passes for a hand-in', () => {
  for (let place = ADA.indexOf('-') + 1; place < ADA.length; place++) {
    const altered = ADA.slice(0, place) + (ADA[place] === 'a' ? 'b' : 'a') + ADA.slice(place + 1);
    for (const text of [ADA.slice(0, place), altered])
      expect(findHandIns(text)[0].content).toBeInstanceOf(InputError);
  }
});

test.each([
  ['among other text', `Dear lecturer,\n${ADA}. Thanks`],
  ['wrapped in a reply', ADA.replace(/.{60}/g, '$&\r\n> ')],
  ['in capitals', ADA.toUpperCase()],
  ['with typeset dashes', ADA.replaceAll('-', '–')],
  [
    'in a web page',
    `<html><p dir="ltr">${ADA.replace(/.{40}/g, '$&<wbr>&shy;</span><span>').replaceAll('-', '&#45;')}&nbsp;</p></html>`,
  ],
])('a hand-in is read %s', (_, text) => {
  expect(outcomes([{ place: 'text', text }])).toEqual(['Ada 3 -']);
});

test('bad lines are named, and do not stop the rest', () => {
  const text = [
    line('Ben').slice(0, 50),
    ADA,
    handInLine({ ...HOMEWORK, title: 'Week 2' }, 'Chen'),
    writeHandIn(ID, { student: 'Dara', changedAt: 1, answers: [{}, { right: true }, {}] }),
    writeHandIn(ID, { student: 'Eli', changedAt: 1, answers: [{}] }),
    writeHandIn(ID, { student: 'Fay', changedAt: 1e300, answers: [{}, {}, {}] }),
    ADA.replace('MLH1', 'MLH2'),
    line('Gus', 1),
  ].join('\n');
  expect(outcomes([{ place: 'Paste', text }])).toEqual([
    'damaged: Paste, line 1: it is cut short or altered, after “Ben”',
    'Ada 3 -',
    expect.stringMatching(
      `^other homework: Paste, line 3: “Chen” answered homework \\w{7}, and this is ${ID}$`,
    ),
    'damaged: Paste, line 4: “Dara”: answer 2: “right” is no part of an answer to this exercise',
    'damaged: Paste, line 5: “Eli”: it has 1 answer for 3 exercises',
    'damaged: Paste, line 6: it does not hold a name, a time and answers, after “Fay”',
    'damaged: Paste, line 7: it needs a newer Maximin Lab, after “Ada”',
    'Gus 1 -',
  ]);
});

test('a course’s zip gives each hand-in with its account', () => {
  const archive = zip({
    'Ada L_11_assignsubmission_file_/': '',
    'Ada L_11_assignsubmission_file_/ada.txt': ADA,
    'Ben_12_assignsubmission_onlinetext/onlinetext.html': `<!DOCTYPE html><html><body><p>${line('Ben', 2)}</p></body></html>`,
    'chen_LATE_130_9001_week-3.txt': new Uint8Array(Buffer.from(`\ufeff${line('Chen', 1)}`, 'utf16le')),
    'dara_140_9002_work.zip': zip({ 'work/dara.txt': line('Dara', 0) }),
    'eli_150_9003_work.docx': zip({
      'a.xml': '<a/>',
      'word/document.xml': `<w:p><w:t>${line('Eli').replace(/.{50}/g, '$&</w:t><w:t>')}</w:t></w:p>`,
    }),
    'fay_160_9004_scan.pdf': '%PDF',
    'big.txt': 'x'.repeat(2_000_001),
    'cut.zip': zip({ 'a.txt': ADA }).slice(0, 80),
    '__MACOSX/._ada.txt': 'x',
    '.DS_Store': 'x',
  });
  expect(outcomes(readUploads('all.zip', archive))).toEqual([
    'Ada 3 11',
    'Ben 2 12',
    'Chen 1 130',
    'Dara 0 140',
    'Eli 3 150',
    'no hand-in: all.zip/fay_160_9004_scan.pdf: it has no code that starts with MLH1',
    'damaged: all.zip/big.txt: it is larger than 2 MB',
    'damaged: all.zip/cut.zip: the archive is cut short or damaged',
  ]);
});

test('one damaged entry of a zip costs only itself', () => {
  const archive = zip({ 'a.txt': ADA, 'b.txt': line('Ben') });
  archive.fill(0xff, 35, 45);
  expect(outcomes(readUploads('all.zip', archive))).toEqual([
    'damaged: all.zip/a.txt: it is encrypted or cannot be unpacked',
    'Ben 3 -',
  ]);
});

test('no damage to a zip throws', () => {
  const archive = zip({ 'a.txt': ADA, 'b.zip': zip({ 'b.txt': ADA }) });
  const changes = fc.array(fc.tuple(fc.nat(archive.length - 1), fc.nat(255)), { maxLength: 8 });
  fc.assert(
    fc.property(changes, (bytes) => {
      const damaged = archive.slice();
      for (const [place, byte] of bytes) damaged[place] = byte;
      expect(outcomes(readUploads('all.zip', damaged)).length).toBeGreaterThan(0);
    }),
  );
});

test.each([
  ['Zoë M_7_assignsubmission_file_zoe.txt', { name: 'Zoë M', id: '7' }],
  ['all.zip/mzoe_4711_text.html', { name: 'mzoe', id: '4711' }],
  ['week_3_1_ada.txt', undefined],
])('the account in %s', (path, account) => expect(accountOf(path)).toEqual(account));

test('the gradebook keeps names as text', () => {
  const files = { '@x_5_assignsubmission_file/a,b.txt': line('=1+1', 2), 'b.txt': line('O"Neil; Bo', 0) };
  const found = [...markUploads(HOMEWORK, readUploads('-all.zip', zip(files)))];
  const csv = writeGradebook(HOMEWORK, countedHandIns(found.filter((each) => 'outcomes' in each)).rows);
  const time = '1970-01-01T00:00:00Z';
  expect(Papa.parse(csv.trimEnd()).data).toEqual([
    [
      'Student',
      'Account',
      'Account ID',
      'Exercise 1',
      'Exercise 2',
      'Exercise 3',
      'Total',
      'Out of',
      'Last changed',
      'Source',
    ],
    ["'=1+1", "'@x", '5', '1', '1', '0', '2', '3', time, "'-all.zip/@x_5_assignsubmission_file/a,b.txt"],
    ['O"Neil; Bo', '', '', '0', '0', '0', '0', '3', time, "'-all.zip/b.txt"],
  ]);
});
