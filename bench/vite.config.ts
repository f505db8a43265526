import { defineConfig } from 'vite';

export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  build: { ssr: 'bench/main.ts', outDir: 'dist/bench' },
});
