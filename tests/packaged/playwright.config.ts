import { defineConfig } from '@playwright/test';

export default defineConfig({
  // Not `.spec`, so that `npm test` passes these by.
  testMatch: '*.packaged.ts',
  outputDir: '../../test-results/packaged',
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  use: { actionTimeout: 30_000 },
  reporter: 'list',
});
