import { defineConfig } from '@playwright/test';
import { join } from 'node:path';

export default defineConfig({
  testDir: 'tests',
  testMatch: '*.spec.ts',
  outputDir: join(process.env.SITTINGS_BUILD ?? '.', 'test-results'),
  // A search takes every core.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
});
