import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXERCISE_SETTINGS, LEVELS } from '../../content/exercises';
import { createInstance, indices } from '../../engine';
import { everyKind } from '../../testing/homework';
import { homeworkHasStandIns, latexPaper, writeHomeworkLatex } from './latex';
import { ownSpec } from './own-spec';

const GENERATED = EXERCISE_SETTINGS.flatMap((setting, place) =>
  LEVELS.map((level) => latexPaper(everyKind(level, setting, 3 * place + level), 'Variant 1', 1)),
);

const instance = createInstance(
  [indices(10), indices(10).toReversed()],
  ['\\input{x} & 50%', '李'],
  indices(10).map((good) => `[${good}] a rather long name with $ and #_^~ in it`),
);
const AWKWARD = {
  title: '$_ & }\\end{document} 100%',
  specs: [ownSpec({ kind: 'judge', instance, allocation: [[0], indices(10).slice(1)] }, false)],
};
const NAMED = ['\\bye {', 'Ζωή'].map((student, index) => latexPaper(AWKWARD, student, index + 1));

test('generated exercises and their solutions need no stand-in', () => {
  expect(writeHomeworkLatex(GENERATED, 'both').match(/Umathchar .{0,9}/g)).toBeNull();
});

test('the solutions follow all the papers, or are left out', () => {
  const headings = (contents) =>
    writeHomeworkLatex(GENERATED.slice(0, 2), contents).match(/(?<=\\section\*\{).*(?=\})/g);
  const [posed, solved] = ['Week 3', 'Week 3: solutions'];
  expect(headings('both')).toEqual([posed, posed, solved, solved]);
  expect(headings('exercises')).toEqual([posed, posed]);
  expect(headings('solutions')).toEqual([solved, solved]);
});

test('the held items are boxed, beside the entitlements', () => {
  const weighted = createInstance(
    [
      [8, 5],
      [4, 6],
    ],
    ['Ada', 'Ben'],
    undefined,
    { weights: [2, 1] },
  );
  const spec = ownSpec({ kind: 'judge', instance: weighted, allocation: [[0], [1]] }, false);
  expect(latexPaper({ title: '', specs: [spec] }, 'Chen', 1).exercises).toContain(
    'Ada & \\fbox{8} & 5 & 2 \\\\\n  Ben & 4 & \\fbox{6} & 1',
  );
});

test('names stay text, with stand-ins that tell them apart', () => {
  const latex = writeHomeworkLatex(NAMED, 'both');
  expect(latex.match(/\\input|\\bye|\\end\{document\}/g)).toEqual(['\\end{document}']);
  expect(latex).toContain('\\else Student 2\\fi');
  expect(latex).toContain('& Agent 2');
  expect([homeworkHasStandIns(AWKWARD, []), homeworkHasStandIns(everyKind(1, 'goods'), ['Zoë'])]).toEqual([
    true,
    false,
  ]);
});

test.skipIf(spawnSync('pdflatex', ['--version']).error)(
  'pdflatex compiles it, and all fits the page',
  () => {
    const cwd = mkdtempSync(join(tmpdir(), 'homework-'));
    writeFileSync(join(cwd, 'papers.tex'), writeHomeworkLatex([...GENERATED, ...NAMED], 'both'));
    const { status } = spawnSync('pdflatex', ['-halt-on-error', '-no-shell-escape', 'papers.tex'], { cwd });
    const log = readFileSync(join(cwd, 'papers.log'), 'latin1');
    rmSync(cwd, { recursive: true });
    expect(log.match(/^(?:!|Overfull|Missing character).*/gm)).toBeNull();
    expect(status).toBe(0);
  },
  60_000,
);
