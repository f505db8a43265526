import { defineConfig } from '@playwright/test';
import chromium from '../../playwright.config';

// Playwright only runs these tests. It cannot drive the system's WebKit or Firefox, so each has a driver here.
export default defineConfig({
  outputDir: '../../test-results/browsers',
  forbidOnly: chromium.forbidOnly,
  workers: 2,
  reporter: chromium.reporter,
  timeout: chromium.timeout,
  expect: chromium.expect,
  use: { baseURL: chromium.use.baseURL },
  webServer: [chromium.webServer].flat().map((server) => ({ ...server, cwd: '../..' })),
  projects: [{ name: 'webkit' }, { name: 'firefox' }],
});
