import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

/** The first release, which some suites measure beside today's code. */
export const BASELINE = 'bc31370';

/** Gives a checkout of the baseline with its app built. The first call makes it from git's history. */
export function baselineFolder(): string {
  const folder = resolve('dist', BASELINE);
  const receipt = join(folder, 'built');
  if (existsSync(receipt)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const run = (program: string, ...args: string[]): void =>
    void execFileSync(program, args, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  execFileSync('git', ['archive', '--output', join(folder, 'source.tar'), BASELINE]);
  run('tar', '-xf', 'source.tar');
  run('npm', 'ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund');
  run('npm', 'run', 'build:app');
  writeFileSync(receipt, '');
  return folder;
}

/** Bundles one of the baseline's source files for Node, and imports it. */
export async function importFromBaseline<Module>(path: string): Promise<Module> {
  const root = baselineFolder();
  const outDir = join(root, 'dist', path.replaceAll(/\W/g, '-'));
  await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: { ssr: path, outDir, rolldownOptions: { output: { entryFileNames: 'index.js' } } },
  });
  return (await import(pathToFileURL(join(outDir, 'index.js')).href)) as Module;
}
