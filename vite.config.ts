import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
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
  build: { outDir: 'dist/app' },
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
      maxWorkers: '100%',
      projects: [
        {
          test: {
            name: 'unit',
            include: ['{src,tools}/**/*.test.ts'],
            setupFiles: ['src/testing/setup.ts'],
            testTimeout: 120_000,
          },
        },
        {
          test: {
            name: 'components',
            include: ['src/**/*.test.tsx'],
            environment: 'happy-dom',
            testTimeout: 120_000,
          },
        },
      ],
    },
  }),
};

export default defineConfig(({ mode }) => (MODES[mode] ? { publicDir: false, ...MODES[mode]() } : app()));
