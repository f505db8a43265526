import { execSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import type { Plugin } from 'vite';

/** Emits the declarations that the library's index reaches. Imports get their extensions, which Node's resolution needs. */
export function declarations(): Plugin {
  return {
    name: 'declarations',
    generateBundle() {
      const folder = mkdtempSync(join(tmpdir(), 'maximin-lab-types-'));
      execSync(`npx tsc -p src/library --outDir "${folder}"`, { stdio: [0, 2, 2] });
      const textOf = (path: string): string => readFileSync(join(folder, `${path}.d.ts`), 'utf8');
      // No import leads to a file that only merges its events into the engine's, so the index gets one.
      const merging = readdirSync(join(folder, 'algorithms'))
        .map((key) => `algorithms/${key}/rule`)
        .filter((path) => existsSync(join(folder, `${path}.d.ts`)) && textOf(path).includes('declare module'))
        .map((path) => `import '../${path}';\n`);
      appendFileSync(join(folder, 'library/index.d.ts'), merging.join(''));
      const reached = new Set(['library/index']);
      for (const path of reached) {
        const source = textOf(path).replace(/(?<=(?:from |import[ (]|module )['"])\.[^'"]*/g, (specifier) => {
          const isFile = existsSync(join(folder, posix.dirname(path), `${specifier}.d.ts`));
          const file = isFile ? specifier : `${specifier}/index`;
          reached.add(posix.join(posix.dirname(path), file));
          return `${file}.js`;
        });
        this.emitFile({ type: 'asset', fileName: `types/${path}.d.ts`, source });
      }
      rmSync(folder, { recursive: true });
    },
  };
}
