import { defineConfig } from 'vite';

// Everything is bundled, so that the package installs with no dependencies.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    rolldownOptions: { input: ['src/cli/main.ts', 'src/cli/thread.ts'] },
    outDir: 'dist/cli',
    target: 'node20',
    license: { fileName: 'licenses.md' },
  },
});
