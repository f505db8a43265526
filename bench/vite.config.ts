import { defineConfig } from 'vite';

export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  build: {
    ssr: true,
    rolldownOptions: { input: ['bench/main.ts', 'src/cli/thread.ts'] },
    outDir: 'dist/bench',
  },
});
