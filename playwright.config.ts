import { defineConfig } from '@playwright/test';
import { findBrowser } from './tools/browser.mjs';

const port = Number(process.env.E2E_PORT ?? 4317);
// Serving from a sub-path shows that the build works from one.
const address = `http://127.0.0.1:${port}/course/lab/`;

export default defineConfig({
  testDir: 'e2e',
  testIgnore: '**/e2e/browsers/**',
  snapshotPathTemplate: 'src/testing/figures/{arg}{ext}',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // A test often waits for a frame or a timer, so a third worker keeps two cores busy.
  workers: 3,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: address,
    viewport: { width: 1366, height: 768 },
    permissions: ['clipboard-read', 'clipboard-write'],
    serviceWorkers: 'block',
    launchOptions: { executablePath: findBrowser() },
  },
  webServer: {
    command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort --base /course/lab/`,
    url: address,
  },
});
