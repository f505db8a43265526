import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { declarations } from './tools/declarations.ts';
import { assetIntegrity, compileHint, hostedPage, previewPicture } from './tools/hosted-app.ts';
import { inlineWorkers, singleFile } from './tools/single-file.ts';

const integrity = assetIntegrity();

const app = (): ViteUserConfig => ({
  // Relative addresses let the build run from any sub-path of a static host.
  base: './',
  plugins: [
    react(),
    tailwindcss(),
    hostedPage(),
    compileHint(),
    previewPicture(process.env.MAXIMIN_SITE),
    integrity.plugin,
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/worker',
      filename: 'service-worker.ts',
      injectRegister: false,
      includeManifestIcons: false,
      injectManifest: {
        globPatterns: ['index.html', '*.{svg,png}', 'assets/**'],
        manifestTransforms: [integrity.transform],
        rollupFormat: 'iife',
      },
      manifest: {
        name: 'Maximin Lab',
        short_name: 'Maximin Lab',
        theme_color: '#f4f3ef',
        background_color: '#f4f3ef',
        icons: [
          { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
          { src: 'icon.png', sizes: '512x512', type: 'image/png' },
        ],
      },
    }),
  ],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', modulePreload: { polyfill: false } },
});

const forNode = (name: string, main: string): ViteUserConfig['build'] => ({
  ssr: true,
  // The library loads its reader on first use, which the command line has no need of.
  rolldownOptions: { input: [main, 'src/cli/thread.ts'], checks: { ineffectiveDynamicImport: false } },
  outDir: `dist/${name}`,
  target: 'node20',
});

/** The package has no dependencies, so what it bundles is credited here. */
const license = { fileName: 'licenses.md' };

const tests = (options: ViteUserConfig['test']): ViteUserConfig => ({
  test: {
    setupFiles: ['src/testing/setup.ts'],
    testTimeout: 120_000,
    maxWorkers: '100%',
    // Starting a process for each file costs more than most files do. setup.ts keeps them apart.
    isolate: false,
    // Arithmetic on bigints makes much short-lived garbage, which a larger young generation collects less often.
    execArgv: ['--max-semi-space-size=64'],
    ...options,
  },
});

// React's production build is the one that ships, and is the faster.
const componentTests = (options: ViteUserConfig['test']): ViteUserConfig => ({
  oxc: { jsx: { development: false } },
  ...tests({ environment: 'happy-dom', env: { NODE_ENV: 'production' }, ...options }),
});

const LATEX_TESTS = ['src/**/pdflatex.test.tsx'];

/** Property tests take most of the unit tests' time. */
const filesWithoutPropertyTests = (): string[] =>
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((path) => `src/${path.replaceAll(sep, '/')}`)
    .filter((path) => path.endsWith('.test.ts') && !readFileSync(path, 'utf8').includes('fast-check'));

/** What `--mode` builds in place of the app. */
const MODES: Record<string, (() => ViteUserConfig) | undefined> = {
  single: () => ({
    base: './',
    plugins: [react(), tailwindcss(), inlineWorkers(), singleFile('maximin-lab.html')],
    worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false } } },
    build: {
      outDir: 'dist/app',
      emptyOutDir: false,
      assetsInlineLimit: () => true,
      cssCodeSplit: false,
      modulePreload: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: { output: { codeSplitting: false } },
    },
  }),
  library: () => ({
    plugins: [declarations()],
    build: {
      lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
      outDir: 'dist/library',
      minify: false,
      license,
    },
  }),
  cli: () => ({ ssr: { noExternal: true }, build: { ...forNode('cli', 'src/cli/main.ts'), license } }),
  bench: () => ({ logLevel: 'warn', build: forNode('bench', 'bench/main.ts') }),
  test: () => ({
    test: {
      projects: [
        tests({ name: 'unit', include: ['{src,tools}/**/*.test.ts'] }),
        componentTests({ name: 'components', include: ['src/**/*.test.tsx'], exclude: LATEX_TESTS }),
      ],
    },
  }),
  quick: () => tests({ include: filesWithoutPropertyTests() }),
  latex: () => componentTests({ include: LATEX_TESTS }),
};

export default defineConfig(({ mode }) => (MODES[mode] ? { publicDir: false, ...MODES[mode]() } : app()));
