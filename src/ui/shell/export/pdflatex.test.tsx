// One of each LaTeX export, downloaded from the app and compiled.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { downloaded, exported, field, fill, open, press } from '../../../testing/app';
import { randomHash } from '../../../testing/random-hash';

const AGENTS = ['[A&B] 50% #1', 'Zoë_$x^2$ ~{\\par', '李明 שרה 😀'];
const GOODS = ['<b>"|\'`--', '\\end{frame}', 'Łęk’s “α” €5', '*}]; ]]>'];
const listOf = (names: string[]) => names.map(encodeURIComponent).join();
const named = (agents: number) => `agents=${listOf(AGENTS.slice(0, agents))}&goods=${listOf(GOODS)}`;

const THREE = `#values=8,7,1/3,6;9,4,0.5,2;6,5,4,1e20&${named(3)}`;
const TWO = `#values=7,6,4,2;9,4,1,2&${named(2)}`;
const CROWD = `${randomHash(13, 4)}&agents=${listOf([...AGENTS, ...'DEFGHIJKLM'.split('')])}&goods=${listOf(GOODS)}`;
const MIXED = `#values=4,-2,3,-1;2,-3,-1,5&${named(2)}&kind=mixed`;
const HOMEWORK = JSON.parse(readFileSync('src/testing/version2/homework.json', 'utf8')).link;

function expectToCompile(source: string) {
  const cwd = mkdtempSync(join(tmpdir(), 'maximin-lab-latex-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'export.tex'), source);
  const flags = ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape'];
  const { error, status, stdout } = spawnSync('pdflatex', [...flags, 'export.tex'], {
    cwd,
    encoding: 'utf8',
  });
  if (error) throw error;
  expect(status, stdout.slice(-1500)).toBe(0);
  expect(stdout).toContain('Output written on export.pdf');
}

test.each([
  ['with an allocation', `${THREE}&owners=1,2,3,1`],
  ['with entitlements', `${TWO}&weights=2,1`],
  ['with a combination', `${TWO}&combinations=1+2:4,0`],
  ['of mixed items', MIXED],
  ['in several parts', randomHash(50, 20)],
])('a table %s needs no package', async (_, link) => {
  await open(link);
  const { text } = await exported('LaTeX table');
  expectToCompile(`\\documentclass{article}\n\\begin{document}\n${text}\\end{document}\n`);
});

test.each([
  ['the ring', `${THREE}&step=4`],
  ['a cycle', '#values=8,6,8,8,5,6;12,9,8,3,6,2;12,5,7,6,4,6;8,9,9,3,2,5&step=11'],
  ['the matrix', `${CROWD}&step=3`],
  ['mixed items', `${MIXED}&step=end`],
  ['cut and choose', `${TWO}&algorithm=cut-and-choose&step=2`],
  ['bag filling', `${THREE}&algorithm=bag-filling&step=3`],
  ['sorted rows', `${THREE}&algorithm=ordered&step=2`],
])('TikZ of %s', async (_, link) => {
  await open(link);
  expectToCompile((await exported('TikZ')).text);
});

test.each([
  ['the ring', THREE],
  ['the matrix', CROWD],
  ['piles', `${TWO}&algorithm=cut-and-choose`],
  ['chores with entitlements', `${TWO}&kind=chores&weights=2,1`],
  ['an allocation by hand', `${THREE}&owners=1,2,0,1`],
])('Beamer frames of %s', async (_, link) => {
  await open(link);
  expectToCompile((await exported(/^Beamer frames/)).text);
});

test('a homework’s papers and solutions, with every kind of exercise', async () => {
  await open(`${HOMEWORK}&stage=print`);
  await press('Named students');
  await fill(field('A name or number on each line'), AGENTS.join('\n'));
  expectToCompile((await downloaded(() => press('Save as LaTeX'))).text);
});

test('a homework on an instance from Explore', async () => {
  await open(`${TWO}&owners=2,2,1,2`);
  for (const name of ['Practice', 'Homework', 'Set a homework']) await press(name);
  await fill(field('Title'), GOODS.join(' '));
  for (const name of ['From Explore…', 'Add the exercise', 'Print']) await press(name);
  expectToCompile((await downloaded(() => press('Save as LaTeX'))).text);
});
