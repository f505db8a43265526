import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { policyTag } from './.ci/content-policy.mjs';

export default defineConfig({
  // Relative addresses let the build run from any sub-path of a static host.
  base: './',
  plugins: [
    react(),
    tailwindcss(),
    {
      name: 'content-security-policy',
      // The development server needs inline scripts and styles.
      apply: 'build',
      transformIndexHtml: (html) => html.replace(/<meta charset.*/, (line) => `${line}\n    ${policyTag()}`),
    },
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/worker',
      filename: 'service-worker.ts',
      injectRegister: false,
      includeManifestIcons: false,
      injectManifest: { globPatterns: ['index.html', '*.{svg,png}', 'assets/**'], rollupFormat: 'iife' },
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
  test: { include: ['src/**/*.test.ts'], setupFiles: ['src/testing/setup.ts'], testTimeout: 120_000 },
});
