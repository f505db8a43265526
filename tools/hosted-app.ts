// What the build adds so that the app starts, and stays whole, on any static host.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { digestOf, policyTag } from './content-policy.mjs';
import { firstScreenScript, firstScreenTemplates } from './first-screen.ts';

/** Puts the policy in the page, with the inline scripts that it allows, and the first screen. */
export function hostedPage(): Plugin {
  return {
    name: 'hosted-page',
    // The development server needs inline scripts and styles.
    apply: 'build',
    async transformIndexHtml(html) {
      // A browser takes the digest after it has changed line ends to \n.
      const fallback = readFileSync('tools/start-fallback.js', 'utf8').replaceAll('\r\n', '\n');
      const scripts = [fallback, await firstScreenScript()];
      const digests = scripts.map((script) => `'${digestOf(script)}'`);
      const policy = policyTag({ 'script-src': `'self' ${digests.join(' ')}` });
      const head = [policy, ...scripts.map((script) => `<script>${script}</script>`)];
      const templates = await firstScreenTemplates();
      return html
        .replace(/<meta charset.*/, (line) => [line, ...head].join('\n    '))
        .replace('</body>', (end) => templates + end);
    },
  };
}

/** Gives each script, style and font in the service worker's list its digest. The plugin learns where they are. */
export function assetIntegrity(): {
  plugin: Plugin;
  transform: <File extends { url: string }>(files: File[]) => { manifest: File[] };
} {
  let folder = '';
  return {
    plugin: {
      name: 'asset-integrity',
      configResolved: ({ root, build }) => void (folder = resolve(root, build.outDir)),
    },
    transform: (files) => ({
      manifest: files.map((file) =>
        file.url.startsWith('assets/')
          ? { ...file, integrity: digestOf(readFileSync(resolve(folder, file.url))) }
          : file,
      ),
    }),
  };
}
