// What the build adds so that the app starts, and stays whole, on any static host.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { digestOf, policyTag } from './content-policy.mjs';
import { firstScreenScript, firstScreenTemplates } from './first-screen.ts';

/** Puts the policy in the page, with the one inline script that it allows, and the first screen. */
export function hostedPage(): Plugin {
  return {
    name: 'hosted-page',
    // The development server needs inline scripts and styles.
    apply: 'build',
    async transformIndexHtml(html) {
      // A browser takes the digest after it has changed line ends to \n.
      const fallback = readFileSync('tools/start-fallback.js', 'utf8').replaceAll('\r\n', '\n');
      const script = fallback + (await firstScreenScript());
      const policy = policyTag({ 'script-src': `'self' '${digestOf(script)}'` });
      const templates = await firstScreenTemplates();
      return html
        .replace(/<meta charset.*/, (line) => `${line}\n    ${policy}\n    <script>${script}</script>`)
        .replace('</body>', (end) => templates + end);
    },
  };
}

/**
 * Names the picture that a chat shows beside a pasted link. Some chats take only a whole address for it, which the
 * build knows only if it is given `site`, the folder where the app will be hosted.
 */
export function previewPicture(site: string | undefined): Plugin {
  const folder = site && URL.canParse(site) ? new URL(site.replace(/\/?$/, '/')) : null;
  if (site && !folder?.protocol.startsWith('http'))
    throw new Error(`MAXIMIN_SITE must be an address such as https://example.edu/lab/, not "${site}".`);
  const properties = {
    'og:image': `${folder?.href ?? ''}preview.jpg`,
    'og:image:width': '1200',
    'og:image:height': '630',
    'og:image:alt': 'An envy graph with a cycle lit, beside verdicts on ten notions of fairness',
  };
  const tags = [
    ...Object.entries(properties).map(([property, content]) => ({ property, content })),
    { name: 'twitter:card', content: 'summary_large_image' },
  ];
  return {
    name: 'preview-picture',
    transformIndexHtml: () => tags.map((attrs) => ({ tag: 'meta', attrs, injectTo: 'head' })),
  };
}

/**
 * Has Chromium compile the app's script on another thread while it downloads, not on the page as it runs. The hint
 * counts only on the first line, where Vite would put code of its own before a banner.
 */
export function compileHint(): Plugin {
  return {
    name: 'compile-hint',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const file of Object.values(bundle))
          if (file.type === 'chunk' && file.isEntry) file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
      },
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
