import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

function runAs(version, script) {
  const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  return spawnSync(process.execPath, ['--import', `data:text/javascript,${pretend}`, script], {
    encoding: 'utf8',
  });
}

test.each(['18.20.4', '20.18.3', '21.7.3', '22.11.0'])('Node %s is refused in plain words', (version) => {
  for (const script of ['tools/install.mjs', 'tools/prepare.mjs']) {
    const { status, stderr } = runAs(version, script);
    expect([status, stderr.split('\n')[0]]).toEqual([
      1,
      `Maximin Lab needs Node 20.19 or a later 20, or 22.12 or later. This is Node ${version}.`,
    ]);
  }
});

test.each(['20.19.0', '22.12.0', '24.0.0'])('Node %s is accepted', (version) => {
  expect(runAs(version, 'tools/check-node.mjs')).toMatchObject({ status: 0, stderr: '' });
});

test('the range of Node is the one that Vite needs', () => {
  const rangeIn = (path) => JSON.parse(readFileSync(path, 'utf8')).engines.node;
  expect(rangeIn('package.json')).toBe(rangeIn('node_modules/vite/package.json'));
});

test.each([
  ['installWebKitAndFirefox', /WebKitWebDriver .*webkit2gtk-driver.*Xvfb.*firefox-esr/s],
  ['installLatex', /pdflatex .*texlive-latex-recommended/],
])('without apt, %s names what is missing, with its packages', (install, message) => {
  const script = `(await import('./tools/install-programs.mjs')).${install}()`;
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', script], {
    encoding: 'utf8',
    env: { PATH: '' },
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
});

test('a checkout with core.autocrlf keeps LF in the source, and every byte of a sample', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'maximin-lab-clone-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const git = (...words) =>
    execFileSync('git', ['-c', 'core.autocrlf=true', ...words], { cwd, stdio: 'pipe' });
  const files = { 'src/main.ts': 'a\nb\n', 'src/testing/inputs/excel.csv': 'a\r\nb\r\n' };
  mkdirSync(join(cwd, 'src/testing/inputs'), { recursive: true });
  copyFileSync('.gitattributes', join(cwd, '.gitattributes'));
  for (const [path, text] of Object.entries(files)) writeFileSync(join(cwd, path), text);
  git('init');
  git('add', '.');
  git('checkout-index', '--all', '--prefix=out/');
  for (const [path, text] of Object.entries(files))
    expect(readFileSync(join(cwd, 'out', path), 'utf8')).toBe(text);
});
