import { execSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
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
      const reached = new Set(['library/index']);
      for (const path of reached) {
        const source = readFileSync(join(folder, `${path}.d.ts`), 'utf8').replace(
          /(?<=(?:from |import\()['"])\.[^'"]*/g,
          (specifier) => {
            const isFile = existsSync(join(folder, posix.dirname(path), `${specifier}.d.ts`));
            const file = isFile ? specifier : `${specifier}/index`;
            reached.add(posix.join(posix.dirname(path), file));
            return `${file}.js`;
          },
        );
        this.emitFile({ type: 'asset', fileName: `types/${path}.d.ts`, source });
      }
      rmSync(folder, { recursive: true });
    },
  };
}
