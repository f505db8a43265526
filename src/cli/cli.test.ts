import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { surveyCsv } from '../testing/survey';

// The bundle is built far from node_modules, so it runs only if it needs nothing else.
const folder = mkdtempSync(join(tmpdir(), 'maximin-lab-'));
const main = join(folder, 'cli/main.js');
const sample = (name) => resolve('src/testing/inputs', name);
const SAVED = resolve('src/testing/version1/saved.json');

beforeAll(async () => {
  await build({
    mode: 'cli',
    logLevel: 'silent',
    build: { outDir: join(folder, 'cli') },
  });
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  mkdirSync(join(folder, 'app/assets'), { recursive: true });
  writeFileSync(join(folder, 'app/index.html'), '<title>App</title>');
  writeFileSync(join(folder, 'app/assets/app.js'), 'export {}');
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

const run = (words, input?) => spawnSync(process.execPath, [main, ...words], { input, encoding: 'utf8' });
const reports = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('--version and --help', () => {
  expect(run(['--version']).stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  expect(run(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('maximin-lab solve FILE'),
  });
});

test('count prints the counts, and refuses a wrong notion and a problem past the limits', () => {
  const [counted] = reports(run(['count', '-', '--holds', 'ef1', '--fails', 'po'], '[[3,1],[1,2]]'));
  expect(counted).toMatchObject({ allocations: 4, matching: 1, holds: { ef: 1, ef1: 2, po: 3 } });
  expect(run(['count', '-', '--holds', 'envy'], '[[1]]')).toMatchObject({ status: 2, stdout: '' });
  const large = JSON.stringify(Array.from({ length: 5 }, () => Array.from({ length: 12 }, () => 1)));
  expect(run(['count', '-'], large)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('5^12 allocations'),
  });
});

test('solve prints a report a line, and goes on past a refused file', () => {
  const result = run([
    'solve',
    sample('totals.csv'),
    'absent.csv',
    sample('workbook.xlsx'),
    '--check',
    'ef,gmms',
  ]);
  const [first, second] = reports(result);
  expect(first).toEqual(second);
  expect(Object.keys(first.checks)).toEqual(['ef', 'gmms']);
  expect(first.allocation).toEqual([[0], [2, 3], [1, 4]]);
  expect(result.stderr).toMatch(/totals\.csv: The totals.*\nabsent\.csv: error: there is no such file/);
  expect(result.status).toBe(1);
});

test('the allocation in a file is checked unless an algorithm is named, and a report opens again', () => {
  const checked = run(['solve', SAVED]);
  expect(reports(checked)[0].allocation).toEqual([[1], [0, 2]]);
  expect(run(['solve', '-'], checked.stdout)).toMatchObject({
    status: 0,
    stdout: checked.stdout,
    stderr: '',
  });
  expect(reports(run(['solve', SAVED, '--algorithm', 'efl']))[0].allocation).toEqual([[0, 2], [1]]);
});

test('with no time at all, the algorithm still ends', () => {
  const [{ allocation }] = reports(run(['solve', sample('clean.csv'), '--seconds', '0']));
  expect(allocation.flat()).toHaveLength(5);
});

test('an ambiguous file is refused with the flags that settle it', () => {
  const text = '1,200\t3\n4\t5';
  const refused = run(['solve', '-'], text);
  expect(refused).toMatchObject({ status: 1, stdout: '' });
  expect(refused.stderr).toMatch(/“1,200”.*row 1, column 1.*--decimal point.*--decimal comma/);
  expect(reports(run(['solve', '-', '--decimal', 'comma'], text))[0].values[0]).toEqual(['1.2', '3']);
});

test('too many rows are refused with the flag that takes some', () => {
  const text = '5,7\n'.repeat(300);
  expect(run(['solve', '-'], text).stderr).toMatch(/300 agents; the limit is 200.*--rows/);
  expect(reports(run(['solve', '-', '--rows', '11-13'], text))[0].agents).toHaveLength(3);
});

test('numbered tables are refused with the flag that picks one', () => {
  const file = resolve('src/testing/faults/numbered-tables.txt');
  expect(run(['solve', file])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--table 2 (“Sample 2”)'),
  });
  expect(reports(run(['solve', file, '--table', '2']))[0].values[0]).toEqual(['1', '8', '8']);
});

test('flags give rows and columns their roles, and a refusal names them', () => {
  const solve = (text, ...flags) => run(['solve', '-', '--check', 'ef', '--rows', '3', ...flags], text);
  const survey = surveyCsv(12);
  expect(solve(survey).stderr).toContain('--value-columns 32-37 (“What is each worth to you?”');
  const flags = [
    '--value-columns',
    '32-34,37',
    '--skip-columns',
    '33',
    '--name-column',
    'Response ID',
    '--skip-rows',
    '4,6-7',
  ];
  expect(reports(solve(survey, ...flags))[0]).toMatchObject({
    agents: ['R_1x', 'R_4x', 'R_5x'],
    goods: ['Desk', 'Clock', 'Rug'],
  });
  expect(reports(solve('1,2\n3,4\n5,6\n7,8', '--name-row', '2', '--value-rows', '4-'))[0]).toMatchObject({
    goods: ['3', '4'],
    values: [['7', '8']],
  });
  expect(solve(`1,2\n3,x\n${'5,6\n'.repeat(20)}`).stderr).toContain('--skip-rows 2 or --skip-columns 2');
});

test.each([
  [[SAVED, SAVED, 'absent.csv'], 1],
  [[SAVED, SAVED, SAVED], 0],
  [['-', '--table', 'all'], 0],
])('a closed pipe leaves the exit status true, and ends the wait for input (%#)', async (words, status) => {
  const lab = spawn(process.execPath, [main, 'solve', ...words]);
  onTestFinished(() => void lab.kill());
  lab.stdout.destroy();
  lab.stderr.destroy();
  lab.stdin.write('[[1, 2]]\n');
  expect(await once(lab, 'exit')).toEqual([status, null]);
});

test('a report names its algorithm and tie rule, which are no surprise when it is read again', () => {
  const result = run(['solve', SAVED, '--algorithm', 'lipton', '--ties', 'first']);
  expect(reports(result)[0]).toMatchObject({ algorithm: 'lipton', ties: 'first' });
  expect(run(['solve', '-'], result.stdout).stderr).toBe('');
});

test('--table all answers each JSON line before the next is sent, a bad one too', async () => {
  const lab = spawn(process.execPath, [main, 'solve', '-', '--table', 'all', '--check', 'ef']);
  onTestFinished(() => void lab.kill());
  const lines = createInterface(lab.stdout)[Symbol.asyncIterator]();
  const ask = async (line) => {
    lab.stdin.write(`${line}\n`);
    return JSON.parse((await lines.next()).value);
  };
  expect((await ask('[[1, 2], [3, 4]]')).allocation).toEqual([[1], [0]]);
  expect(await ask('\n{"values": [[1, -2]]}')).toEqual({
    error: expect.stringMatching(/column 2.*negative/),
  });
  expect(await ask('[[1, 2], [3')).toHaveProperty('error');
  expect((await ask('{"values": [[5]], "agents": ["Zoë"]}')).agents).toEqual(['Zoë']);
  lab.stdin.end();
  expect(await once(lab, 'exit')).toEqual([1, null]);
});

test.each([
  [
    'Markdown tables',
    '|a|b|\n|-|-|\n|1|2|\n\ntext\n\n|a|b|\n|-|-|\n|3|x|\n|4|5|\n\ntext\n\n|a|b|\n|-|-|\n|6|7|',
    ['1,2', undefined, '6,7'],
  ],
  [
    'indented JSON',
    [[[1, 2]], [[3, 4]]].map((values) => JSON.stringify({ values }, null, 2)).join('\n'),
    ['1,2', '3,4'],
  ],
  ['JSON lines with no last line end', '[[1,2]]\r\n[[3,4]]', ['1,2', '3,4']],
  ['one table with a list to a row', '[1,2]\n[3,4]', ['1,2,3,4']],
])('--table all reads %s', (_, text, values) => {
  expect(reports(run(['solve', '-', '--table', 'all'], text)).map((report) => report.values?.join())).toEqual(
    values,
  );
});

test.each([
  [['solve'], /at least one file/],
  [['slove'], /“slove” is not a command/],
  [['solve', SAVED, '--check', 'ef,fair'], /--check: “fair” is not one of ef, /],
  [['solve', SAVED, '--seconds', 'soon'], /--seconds: “soon” is not a number/],
  [['solve', SAVED, '--ties'], /--ties needs a value/],
  [['solve', SAVED, '--fast'], /“--fast” is not an option/],
  [['solve', SAVED, '--skip-rows', '9-5'], /--skip-rows: “9-5” runs backwards/],
  [['--port', '70000'], /--port: “70000” is not a whole number from 0/],
])('a wrong command gets a message and status 2 (%#)', (words, message) => {
  expect(run(words)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('the app, and nothing else, is served on loopback', async () => {
  const server = spawn(process.execPath, [main, '--port', '0']);
  onTestFinished(() => void server.kill());
  const address = String(await once(server.stdout, 'data')).trim();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(`${address}?x`)).text()).toBe('<title>App</title>');
  expect((await fetch(`${address}assets/app.js`)).headers.get('content-type')).toMatch(/javascript/);
  expect((await fetch(`${address}..%2fpackage.json`)).status).toBe(404);
  expect(run(['--port', new URL(address).port])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/in use/),
  });
});

test('experiment prints the same CSV on any number of threads', () => {
  const words = ['experiment', '--instances', '30', '--agents', '3', '--goods', '6-7', '--search'];
  const [one, three] = ['1', '3'].map((threads) => run([...words, '--threads', threads]));
  expect(one).toMatchObject({ status: 0, stderr: expect.stringContaining('found for 240 of 240 instances') });
  expect(one.stdout).toMatch(
    /^agents,goods,gaussian,gaussian_sop,uniform,uniform_sop,gaussian_found,.*\n3,6,.*\n3,7,.*\n$/,
  );
  expect(three.stdout).toBe(one.stdout);
  expect(run(['experiment', '--seed', 'x'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--seed: “x”'),
  });
});

test('--kind, --weights and --sequence choose the setting and the turns', () => {
  const words = [
    'solve',
    '-',
    '--kind',
    'chores',
    '--weights',
    '2,1/2',
    '--sequence',
    '2,1',
    '--check',
    'ef1,efl',
  ];
  const result = run(words, '[[1, 2, 3], [1, 2, 3]]');
  const [{ checks, ...report }] = reports(result);
  expect(report).toMatchObject({ version: 2, kind: 'chores', weights: ['2', '1/2'], sequence: [1, 0] });
  expect([report.allocation, Object.keys(checks)]).toEqual([[[1], [0, 2]], ['ef1']]);
  expect(result.stderr).toContain('“efl” does not apply to weighted chores');
  expect(reports(run(['solve', '-', '--kind=mixed'], '1,-2,3'))[0].values).toEqual([['1', '-2', '3']]);
  expect(run(['solve', '-'], 'Name,Weight,x\nAda,2,1\nBen,1,1').stderr).toContain('--no-entitlements');
});

test.each([
  ['--kind bads', 2, '--kind: “bads” is not one of'],
  ['--weights 1,0', 2, '--weights: entitlement 2: “0” is zero'],
  ['--sequence 0,1', 2, '--sequence: turn 1: “0” is not a whole number from 1'],
  ['--sequence 1 --algorithm nash', 2, '--sequence is for the algorithm “picking”'],
  ['--weights 1,2,3', 1, '3 entitlements for 2 agents'],
  ['--sequence 1,3', 1, '--sequence: turn 2: “3” is not a whole number from 1 to 2'],
  ['--kind chores --algorithm efl', 1, '“efl” does not apply to chores'],
])('solve %s is refused', (flags, status, message) => {
  expect(run(['solve', SAVED, ...flags.split(' ')])).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});
