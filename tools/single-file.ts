// Over file:// a page may load neither modules nor workers from other files, so everything goes inside it.
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { digestOf, policyTag } from './content-policy.mjs';

/** Turns the standard way of starting a worker into Vite's inline one. Any that it misses fails the build below. */
export function inlineWorkers(): Plugin {
  const start = /new Worker\(\s*new URL\('([^']+)', import\.meta\.url\),[^)]*\)/g;
  return {
    name: 'inline-workers',
    enforce: 'pre',
    transform(code) {
      const imports: string[] = [];
      const body = code.replace(start, (_, path: string) => {
        const name = `InlineWorker${imports.length}`;
        imports.push(`import ${name} from '${path}?worker&inline';`);
        return `new ${name}()`;
      });
      return imports.length > 0 ? imports.join('') + body : null;
    },
  };
}

/** Replaces the bundle with one page, whose policy allows its own script and style and no other. */
export function singleFile(fileName: string): Plugin {
  const hash = (text: string): string => `'${digestOf(text)}'`;
  return {
    name: 'single-file',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const take = (extension: string): string => {
          const file = Object.values(bundle).find((each) => each.fileName.endsWith(extension));
          if (!file) return this.error(`the bundle has no ${extension} file`);
          delete bundle[file.fileName];
          return file.type === 'chunk' ? file.code : Buffer.from(file.source).toString();
        };
        // The HTML parser would act on these, even inside a string.
        const script = take('.js')
          .replace(/<(?=\/script|!--)/gi, '\\x3C')
          .replaceAll('\0', '\\x00');
        const [style, page] = [take('.css'), take('.html')];
        const [stray] = Object.keys(bundle);
        if (stray) this.error(`${stray} was not inlined`);
        const policy = policyTag({
          'script-src': hash(script),
          'style-src': hash(style),
          'worker-src': 'blob:',
          'connect-src': 'data:',
        });
        const icon = `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`;
        const source = page
          .replace(/<meta charset.*/, (line) => `${line}\n    ${policy}`)
          .replace(/"[./]*icon\.svg"/, `"${icon}"`)
          .replace(/<link rel="stylesheet".*?>/, () => `<style>${style}</style>`)
          .replace(/<script.*?<\/script>/, () => `<script type="module">${script}</script>`);
        this.emitFile({ type: 'asset', fileName, source });
      },
    },
  };
}
