// The built package, installed from its tarball into an empty project.
import { expect } from '@playwright/test';
import { execFileSync, execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { build, preview } from 'vite';
import { test } from './app';

test.describe.configure({ mode: 'default' });

let cwd: string;
const write = (name, text) => writeFileSync(join(cwd, name), text);
const run = (program, ...words) =>
  execFileSync(program, words, {
    cwd,
    encoding: 'utf8',
    env: { PATH: join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH, HOME: process.env.HOME },
  });

test.beforeAll(() => {
  cwd = mkdtempSync(join(tmpdir(), 'maximin-lab-user-'));
  write('package.json', '{"type": "module"}');
  const tarball = execSync(`npm pack --silent --ignore-scripts --pack-destination "${cwd}"`, {
    encoding: 'utf8',
  });
  execSync(`npm install --silent --offline --no-audit ./${tarball.trim()}`, { cwd });
});
test.afterAll(() => rmSync(cwd, { recursive: true }));

test('each example in the README and docs/library.md prints what its comments say', () => {
  const pages = ['README.md', 'docs/library.md'].map((path) => readFileSync(path, 'utf8'));
  const examples = [...pages.join('').matchAll(/```(js|python)\n(.*?)```/gs)];
  expect(examples.map(([, language]) => language)).toEqual([...Array(6).fill('js'), 'python']);
  for (const [, language, code] of examples) {
    write(`example.${language}`, code);
    const printed = run(language === 'js' ? process.execPath : 'python3', `example.${language}`);
    expect(printed.trim().split('\n')).toEqual(
      [...code.matchAll(/ (?:\/\/|#) (.*)/g)].map(([, said]) => said),
    );
  }
});

test('the types resolve as Node resolves them, and know the keys', () => {
  write(
    'use.ts',
    `import { solve, steps, type Report } from 'maximin-lab';
    const report: Report<'gmms'> = solve([[1n, '2', 3]], { check: ['gmms'] });
    export const low: string = report.checks.gmms.shares[0].low;
    export const goods: number[] = steps(report).flatMap((step) => (step.type === 'take' ? step.good : []));
    export const bagged: number[] = steps(report).flatMap((step) => (step.type === 'bag' ? step.good : []));
    export const inner = steps(report).flatMap((step) => (step.type === 'ranked' ? step.step.allocation : []));
    export const other: number | undefined = solve([[1]], { check: ['eq'] }).checks.eq?.witness.other;
    export const share: string = solve([[1]]).checks.prop1.witness.share;
    // @ts-expect-error It was not asked for.
    void solve([[1]], { check: ['gmms'] }).checks.ef;
    // @ts-expect-error There is no such algorithm.
    solve([[1]], { algorithm: 'best' });`,
  );
  write(
    'tsconfig.json',
    '{"compilerOptions": {"strict": true, "module": "nodenext", "lib": ["es2022"], "noEmit": true}}',
  );
  expect(run(resolve('node_modules/.bin/tsc'), '-p', '.')).toBe('');
});

test('a bundle of solve alone has neither React nor a file reader', async () => {
  write('only.js', `import { solve } from 'maximin-lab'; console.log(solve([[1]]));`);
  const { output } = await build({
    root: cwd,
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions: { input: join(cwd, 'only.js') } },
  });
  const entry = output.find(({ isEntry }) => isEntry);
  expect([entry.imports, entry.dynamicImports]).toEqual([[], []]);
  expect(entry.code).toContain('gmms');
  expect(entry.code).not.toMatch(/react|papa|tabular|workbook/i);
});

test('it works in a bundled page and in its worker', async ({ page }) => {
  const workbook = readFileSync('src/testing/inputs/workbook.xlsx');
  write(
    'judge.js',
    `import { fromLink, read, solve, toLink } from 'maximin-lab';
    export async function judge() {
      await read(new Uint8Array([${workbook.join()}]));
      return solve(await fromLink(await toLink((await read('8,5,1\\n4,6,1')).problem))).allocation.join('|');
    }`,
  );
  write('worker.js', `import { judge } from './judge.js'; judge().then(postMessage);`);
  write(
    'index.html',
    `<script type="module">
      import { judge } from './judge.js';
      new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = async ({ data }) =>
        (document.body.textContent = data + ' and ' + (await judge()));
    </script>`,
  );
  const config = { root: cwd, configFile: false, logLevel: 'silent', worker: { format: 'es' } } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await expect(page.locator('body')).toHaveText('0,2|1 and 0,2|1');
  } finally {
    await server.close();
  }
});
