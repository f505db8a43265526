import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { sumOf } from '../src/engine/model/sums';
import { formatTime, parseTime, printTable } from './report';

export const { values: OPTIONS, positionals: SUITE_NAMES } = parseArgs({
  options: { baseline: { type: 'string' }, rounds: { type: 'string', default: '2' } },
  allowPositionals: true,
});

const BENCH = 'dist/bench/main.js';

function exec(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

/** A checkout of the commit under `dist`, with its app and its benchmark built. Later runs reuse it. */
export function checkOut(commit: string): string {
  const hash = exec('.', 'git', 'rev-parse', '--short', `${commit}^{commit}`).trim();
  const folder = resolve('dist', hash);
  if (existsSync(join(folder, BENCH))) return folder;
  rmSync(folder, { recursive: true, force: true });
  exec('.', 'git', 'clone', '--quiet', '--shared', '--no-checkout', '.', folder);
  exec(folder, 'git', 'checkout', '--quiet', '--detach', hash);
  exec(folder, 'npm', 'ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund');
  exec(folder, 'npm', 'run', 'build:app');
  exec(folder, 'npx', 'vite', 'build', '--mode', 'bench');
  return folder;
}

/** Measures each version once a round, and changes which goes first, so that the machine's load falls on both alike. */
export async function inTurns<Version, Result>(
  versions: readonly Version[],
  rounds: number,
  measure: (version: Version, round: number) => Promise<Result>,
): Promise<Result[][]> {
  const results = versions.map((): Result[] => []);
  for (let round = 0; round < rounds; round++) {
    const order = [...versions.entries()];
    for (const [place, version] of round % 2 === 0 ? order : order.reverse())
      results[place].push(await measure(version, round));
  }
  return results;
}

interface SuiteRun {
  /** The lines printed, split into cells. */
  readonly lines: readonly string[][];
  readonly elapsed: number;
}

function runSuite(folder: string, suite: string): SuiteRun {
  const start = performance.now();
  const output = exec(folder, process.execPath, '--expose-gc', BENCH, suite);
  const lines = output.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
  return { lines, elapsed: performance.now() - start };
}

/** The best of the runs. Columns count from the right, since two versions may label their rows differently. */
function bestTime(runs: readonly SuiteRun[], line: number, fromRight: number): number {
  return Math.min(...runs.map(({ lines }) => parseTime(lines.at(line)?.at(-fromRight) ?? '')));
}

/** Runs a suite in each version's own benchmark, so no internal path need match, and compares every time printed. */
export async function compareSuite(suite: string, commit: string): Promise<void> {
  const [before, after] = await inTurns([checkOut(commit), '.'], Number(OPTIONS.rounds), (folder) =>
    Promise.resolve(runSuite(folder, suite)),
  );
  const rows: string[][] = [];
  const logRatios: number[] = [];
  let heading: readonly string[] = [];
  after[0].lines.forEach((cells, line, lines) => {
    if (
      lines
        .at(line + 1)
        ?.at(1)
        ?.startsWith('---')
    )
      heading = cells;
    const label = cells.slice(1, 3).filter((cell) => parseTime(cell) === Infinity);
    cells.forEach((cell, column) => {
      if (parseTime(cell) === Infinity && !/\bopen\b|^over /.test(cell)) return;
      const [then, now] = [before, after].map((runs) => bestTime(runs, line, cells.length - column));
      if (then === Infinity && now === Infinity) return;
      if (then < Infinity && now < Infinity) logRatios.push(Math.log(now / then));
      rows.push([[...label, heading[column]].join(' · ') || suite, ...timesAndRatio(then, now)]);
    });
  });
  const [then, now] = [before, after].map((runs) => Math.min(...runs.map(({ elapsed }) => elapsed)));
  if (logRatios.length > 0)
    rows.push(['Geometric mean', '', '', Math.exp(sumOf(logRatios) / logRatios.length).toFixed(2)]);
  rows.push(['The whole suite, elapsed', ...timesAndRatio(then, now)]);
  printTable([`Best of ${OPTIONS.rounds}`, commit, 'Today', 'Ratio'], ...rows);
}

function timesAndRatio(then: number, now: number): string[] {
  return [formatTime(then), formatTime(now), (now / then).toFixed(2)];
}
